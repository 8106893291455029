import type { SyntaxNode } from "../syntax/syntax-node.ts";
import type { Meaning } from "./model.ts";
import {
  argumentsOf,
  initializerOf,
  oneLine,
  receiverOf,
  simpleName,
  typeArgumentsOf,
  withoutParentheses,
} from "./nodes.ts";
import { isColumnFunction } from "./spark-api.ts";
import type { Survey } from "./survey.ts";

// A light inference, for rows and warnings: it knows literals, the file's own declarations and a few common
// calls, and answers undefined for the rest.

type Inferred = string | undefined;

const DEEPEST_CHAIN = 40;
const NUMERIC_RANK = ["int", "long", "float", "double", "decimal"];
const STATIC_OF_OWN_TYPE =
  /^(DateTime\.(Now|UtcNow|Today|Parse)|CultureInfo\.(\w+Culture|GetCultureInfo)|Encoding\.(UTF8|ASCII|Unicode)|(MD5|SHA\d+)\.Create|Stopwatch\.StartNew|Random\.Shared|Guid\.NewGuid)$/;
const DATAFRAME_RESULTS: readonly (readonly [RegExp, string])[] = [
  [/^Count$/, "long"],
  [/^(First|Head)$/, "Row"],
  [/^(Collect|Take|ToLocalIterator)$/, "IEnumerable<Row>"],
  [/^(GroupBy|Rollup|Cube)$/, "RelationalGroupedDataset"],
  [/^Schema$/, "StructType"],
  [/^Col$/, "Column"],
  [
    /^(Select\w*|Filter|Where|With\w+|Drop\w*|Distinct|OrderBy|Sort|Limit|Union\w*|(Cross)?Join|Agg|ToDF|As|Alias|Repartition|Coalesce|Cache|Persist)$/,
    "DataFrame",
  ],
];

export function typeOfMeaning(survey: Survey, meaning: Meaning, depth = 0): Inferred {
  if (meaning.kind === "type") return undefined;
  if ("declaredIn" in meaning) return written(meaning.node.child("type"));
  if (!("scope" in meaning)) return written(meaning.type);
  const declared = survey.declaredTypes.get(meaning);
  if (declared) return typeof declared === "string" ? declared : oneLine(declared);
  if (survey.inferredTypes.has(meaning)) return survey.inferredTypes.get(meaning);
  survey.inferredTypes.set(meaning, undefined);
  const { parent } = meaning.node;
  const type =
    parent?.type === "foreach_statement"
      ? elementType(typeOfExpression(survey, parent.child("right"), depth + 1))
      : typeOfExpression(
          survey,
          parent?.type === "variable_declarator" ? initializerOf(parent) : undefined,
          depth + 1,
        );
  survey.inferredTypes.set(meaning, type);
  return type;
}

export function typeOfExpression(survey: Survey, expression: SyntaxNode | undefined, depth = 0): Inferred {
  if (!expression || depth > DEEPEST_CHAIN) return undefined;
  const node = withoutParentheses(expression);
  const typeOf = (inner: SyntaxNode | undefined): Inferred => typeOfExpression(survey, inner, depth + 1);
  const meaning = survey.meanings.get(node);
  if (meaning)
    return meaning.kind === "method" || meaning.kind === "local-function"
      ? "Delegate"
      : typeOfMeaning(survey, meaning, depth);
  switch (node.type) {
    case "string_literal":
    case "verbatim_string_literal":
    case "raw_string_literal":
    case "interpolated_string_expression":
      return "string";
    case "character_literal":
      return "char";
    case "boolean_literal":
    case "is_expression":
    case "is_pattern_expression":
      return "bool";
    case "integer_literal":
      return typeOfInteger(node.text);
    case "real_literal":
      return /m$/i.test(node.text) ? "decimal" : /f$/i.test(node.text) ? "float" : "double";
    case "object_creation_expression":
    case "cast_expression":
    case "default_expression":
      return written(node.child("type"));
    case "as_expression":
      return written(node.child("right"));
    case "array_creation_expression":
      return written(node.child("type"))?.replace(/\[[^\]]*\]/g, (rank) => `[${rank.replace(/[^,]/g, "")}]`);
    case "implicit_array_creation_expression":
      return generic(typeOf(node.children.at(-1)?.namedChildren[0]), (element) => `${element}[]`);
    case "anonymous_object_creation_expression":
      return "anonymous type";
    case "lambda_expression":
    case "anonymous_method_expression":
      return "Delegate";
    case "conditional_expression":
      return typeOf(node.child("consequence")) ?? typeOf(node.child("alternative"));
    case "prefix_unary_expression":
    case "with_expression":
      return typeOf(node.namedChildren[0]);
    case "binary_expression":
      return typeOfBinary(node.children[1].type, typeOf(node.children[0]), typeOf(node.children[2]));
    case "element_access_expression": {
      const container = typeOf(node.children[0]);
      return container === "DataFrame"
        ? "Column"
        : /\.\./.test(node.children[1].text)
          ? container
          : (/^I?(?:ReadOnly)?Dictionary<\w+, ?(.*)>$/.exec(container ?? "")?.[1] ?? elementType(container));
    }
    case "member_access_expression": {
      const name = simpleName(node);
      if (name === "Length" || name === "Count") return "int";
      if (name === "SparkContext") return name;
      return STATIC_OF_OWN_TYPE.test(node.text) ? node.children[0].text : undefined;
    }
    case "invocation_expression":
      return typeOfCall(survey, node, typeOf, depth);
    default:
      return undefined;
  }
}

function typeOfInteger(literal: string): string {
  const value = Number(literal.replace(/_|[ul]+$/gi, ""));
  const isUnsigned = /ul?$/i.test(literal);
  if (/lu?$/i.test(literal) || value >= 2 ** 32) return isUnsigned || value >= 2 ** 63 ? "ulong" : "long";
  return isUnsigned || value >= 2 ** 31 ? "uint" : "int";
}

function typeOfCall(
  survey: Survey,
  call: SyntaxNode,
  typeOf: (node: SyntaxNode | undefined) => Inferred,
  depth: number,
): Inferred {
  const [callee] = call.children;
  const meaning = survey.meanings.get(callee);
  if (meaning) {
    const type = typeOfMeaning(survey, meaning, depth);
    if (meaning.kind !== "method" && meaning.kind !== "local-function")
      return /^Func<(?:.*, ?)?(\w+)>$/.exec(type ?? "")?.[1];
    return meaning.node.childOfType("type_parameter_list") ? undefined : type;
  }
  const name = simpleName(callee);
  const [typeArgument, ...moreTypeArguments] = typeArgumentsOf(callee);
  const [value, schema] = argumentsOf(call);
  if ((name === "Udf" || name === "VectorUdf") && value) {
    const inputs = moreTypeArguments.length + (schema && typeArgument ? 1 : 0);
    return `Func<${"Column, ".repeat(typeArgument ? inputs : 1)}Column>`;
  }
  if (isColumnFunction(name)) return "Column";
  if (name === "GetOrCreate" && callee.text.includes("SparkSession")) return "SparkSession";
  if (name === "Broadcast" && receiverOf(callee))
    return `Broadcast<${written(typeArgument) ?? typeOf(value) ?? "T"}>`;
  if (name === "GetAs") return written(typeArgument);
  if (/^(nameof|ToString|To(Upper|Lower)(Invariant)?|Trim(Start|End)?|Substring|Pad(Left|Right))$/.test(name))
    return "string";
  const receiver = receiverOf(callee);
  if (receiver?.type === "predefined_type")
    return name === "Parse" || /^string\.(Join|Concat|Format)$/.test(callee.text) ? receiver.text : undefined;
  if (STATIC_OF_OWN_TYPE.test(callee.text)) return receiver?.text;
  if (receiver?.text === "Enumerable" && name === "Range") return "IEnumerable<int>";
  return typeOfLibraryCall(typeOf(receiver), name);
}

function typeOfLibraryCall(receiver: Inferred, name: string): Inferred {
  switch (receiver) {
    case "SparkSession":
      return name === "Read"
        ? "DataFrameReader"
        : /^(Sql|Range|Table|CreateDataFrame)$/.test(name)
          ? "DataFrame"
          : undefined;
    case "DataFrameReader":
      return /^(Options?|Schema|Format)$/.test(name) ? receiver : "DataFrame";
    case "RelationalGroupedDataset":
      return "DataFrame";
    case "DataFrame":
      return DATAFRAME_RESULTS.find(([names]) => names.test(name))?.[1];
    case "Column":
      return receiver;
  }
  if (receiver === "string" && (name === "Split" || name === "Replace"))
    return name === "Split" ? "string[]" : receiver;
  if (name === "Value") return /^Broadcast<(.*)>$/.exec(receiver ?? "")?.[1];
  if (/^I(Ordered)?Queryable\b/.test(receiver ?? "") && !name.startsWith("To")) return undefined;
  return generic(elementType(receiver), (element) => {
    if (name === "ToArray") return `${element}[]`;
    if (name === "ToList" || name === "ToHashSet") return `${name.slice(2)}<${element}>`;
    return /^(Where|Distinct|Skip|Take|Concat)$/.test(name) ? `IEnumerable<${element}>` : undefined;
  });
}

function typeOfBinary(operator: string, left: Inferred, right: Inferred): Inferred {
  if (left === "Column" || right === "Column") return "Column";
  if (/^([<>]=?|[=!]=|&&|\|\|)$/.test(operator)) return "bool";
  if (operator === "??") return right ?? left;
  if (operator === "+" && (left === "string" || right === "string")) return "string";
  const ranks = [left, right].map((type) => NUMERIC_RANK.indexOf(type?.replace(/\?$/, "") ?? ""));
  const lifted = left?.endsWith("?") || right?.endsWith("?") ? "?" : "";
  return ranks.includes(-1) ? undefined : NUMERIC_RANK[Math.max(...ranks)] + lifted;
}

export function elementType(type: Inferred): Inferred {
  if (type === "string") return "char";
  const match = /^(.*)\[\]$|^(?:I?List|HashSet|IEnumerable|IReadOnlyList|ICollection)<(.*)>$/.exec(
    type ?? "",
  );
  return match?.[1] ?? match?.[2];
}

function generic(argument: Inferred, construct: (argument: string) => Inferred): Inferred {
  return argument && construct(argument);
}

function written(type: SyntaxNode | undefined): Inferred {
  return type && oneLine(type);
}
