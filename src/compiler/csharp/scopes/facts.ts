import type { ValueFacts } from "../../closures/scope-tree.ts";
import type { SyntaxNode } from "../syntax/syntax-node.ts";
import { elementType, typeOfExpression, typeOfMeaning } from "./inferred-types.ts";
import { estimateHeld } from "./literal-sizes.ts";
import type { Member, Variable } from "./model.ts";
import { argumentsOf, isFunctionNode, receiverOf, simpleName } from "./nodes.ts";
import type { Survey } from "./survey.ts";

type Facts = ValueFacts<SyntaxNode>;

const OBSTACLES: readonly (readonly [NonNullable<Facts["obstacle"]>["kind"], RegExp])[] = [
  ["delegate", /^(Func|Action|Predicate|Comparison|Converter|EventHandler|MatchEvaluator|Delegate)$/],
  [
    "spark-object",
    /^(SparkSession|SparkContext|DataFrame|DataFrameReader|Column|RelationalGroupedDataset|UdfRegistration|WindowSpec|RuntimeConfig)$/,
  ],
  [
    "unmarked",
    /^(Regex|Random|Lazy|HttpClient|Stopwatch|Stream(Reader|Writer)|(File|Memory)Stream|Task|Thread|anonymous)$/,
  ],
  [
    "unmarked",
    /^(CultureInfo|TextInfo|Encoding|MD5|SHA\d+|ConcurrentDictionary|(Generic)?Row|Struct(Type|Field))$/,
  ],
];

const DEFERS =
  /^(Select(Many)?|Where|(Order|Then)By(Descending)?|GroupBy|Zip|(Skip|Take)(While)?|Distinct|Concat|Range)$/;

/** A LINQ query that has not been run is an iterator object. `df.Take(1)` and `df.Select("a")` are none. */
function isQuery(survey: Survey, value: SyntaxNode): boolean {
  if (value.type === "query_expression") return true;
  const callee = value.child("function");
  const receiver = receiverOf(callee);
  if (!callee || !receiver || survey.meanings.has(callee) || !DEFERS.test(simpleName(callee))) return false;
  return (
    argumentsOf(value).some(isFunctionNode) ||
    receiver.text === "Enumerable" ||
    elementType(typeOfExpression(survey, receiver)) !== undefined
  );
}

export function factsOf(survey: Survey, holder: Variable | Member): Facts {
  const type = typeOfMeaning(survey, holder) ?? "var";
  const values = survey.sources.get(holder) ?? [];
  // Serializers go by the value, not by the declared type: null always passes.
  if (values.length > 0 && values.every((value) => /^(null|default)!?$/.test(value.text))) return { type };
  if (values.length === 1 && isQuery(survey, values[0]))
    return { type, obstacle: { kind: "unmarked", type: type === "var" ? "IEnumerable" : type } };
  const actual =
    values.length === 1 && values[0].type.endsWith("creation_expression")
      ? typeOfExpression(survey, values[0])
      : undefined;
  // Of a broadcast, only the id travels.
  const names =
    (actual ?? type).replace(/\bBroadcast<.*>/, "").match(/[\p{L}_][\p{L}\p{N}_]*(?![\p{L}\p{N}_.])/gu) ?? [];
  const classes = [];
  let obstacle: Facts["obstacle"];
  for (const name of names) {
    const declared = survey.types.named(name);
    const declaration = declared?.nodes[0];
    const kind = declared
      ? declaration?.type === "delegate_declaration" && "delegate"
      : OBSTACLES.find(([, types]) => types.test(name))?.[0];
    if (kind) obstacle ??= { kind, type: name === names[0] ? (actual ?? type) : name };
    else if (declared && /^(class|struct|record)_/.test(declaration?.type ?? ""))
      classes.push(declared.userClass);
  }
  return {
    type,
    obstacle,
    classes,
    bytes: estimateHeld(survey, holder),
  };
}
