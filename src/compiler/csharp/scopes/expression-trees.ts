import type { Problem } from "../../../core/problem.ts";
import { enclosingFunctions } from "../../closures/scope-tree.ts";
import type { SyntaxNode } from "../syntax/syntax-node.ts";
import { typeOfExpression } from "./inferred-types.ts";
import type { Place } from "./model.ts";
import {
  callAround,
  containsOwn,
  isFunctionNode,
  oneLine,
  parameterFor,
  receiverOf,
  simpleName,
  withoutParentheses,
} from "./nodes.ts";
import { scopeProblems } from "./problems.ts";
import { delegateHandedOver } from "./spark-api.ts";
import type { Survey } from "./survey.ts";

export interface Verdict {
  readonly kind: "lambda" | "expression-tree";
  readonly uncertain: Problem | null;
}

const DELEGATE: Verdict = { kind: "lambda", uncertain: null };
const TREE: Verdict = { kind: "expression-tree", uncertain: null };
const QUERYABLE_OPERATOR =
  /^(Select(Many)?|Where|(Order|Then)By(Descending)?|Group(By|Join)|Join|Zip|Aggregate|Any|All|(Long)?Count|Sum|Average|(Min|Max)(By)?|(First|Last|Single)(OrDefault)?|(Skip|Take)While|(Distinct|Except|Union|Intersect)By)$/;
const TAKES_DELEGATES =
  /^(To(Dictionary|Lookup)|For[eE]ach(Batch)?|For|Find\w*|Exists|TrueForAll|RemoveAll|ConvertAll|Sort|Replace|Run|StartNew|ContinueWith|GetOrAdd|AddOrUpdate|Invoke|Lazy|Thread(Local)?|Timer|QueueUserWorkItem|Task|Func|Action|Throws\w*)$/;
const GIVES_PLAIN_SEQUENCE =
  /^(To[A-Z]\w+|AsEnumerable|Split|Collect|Range|Repeat|Matches|Fields|Columns|Get(Files|Directories|Types|Assemblies)|Read(All)?Lines|Keys|Values|Value)$/;
const TAKES_NO_TREES =
  /^(List|Dictionary|Queue|Stack|HashSet)<(?!.*Expression)|^(DataFrame|RDD<.*|\w*DataFrameColumn.*)$/;
const BARRED_FROM_TREES =
  /^(assignment|conditional_access|await|switch|tuple|throw|is_pattern|with|collection)_expression$/;

/** A lambda is a delegate or an expression tree according to the type that it is converted to. */
export function judgeLambda(survey: Survey, node: SyntaxNode, place: Place): Verdict {
  if (place.scope.body.kind === "expression-tree") return TREE;
  const body = node.child("body");
  if (node.type !== "lambda_expression" || !body || body.type === "block" || node.has("async"))
    return DELEGATE;
  const expected = expectedTypeOf(survey, node);
  if (expected !== undefined) return /^([\w.]+\.)?(Lambda)?Expression\b/.test(expected) ? TREE : DELEGATE;

  const call = callAround(node);
  if (
    !call ||
    delegateHandedOver(survey, call) ||
    containsOwn(body, ({ type }) => BARRED_FROM_TREES.test(type))
  )
    return DELEGATE;
  const callee = call.child("function") ?? call.child("type");
  const name = simpleName(callee);
  if (!callee || survey.meanings.has(callee) || survey.types.named(name) || TAKES_DELEGATES.test(name))
    return DELEGATE;
  const receiver = receiverOf(callee);
  if (receiver && QUERYABLE_OPERATOR.test(name)) return judgeSequence(survey, receiver, place);
  const isKnown =
    receiver &&
    (TAKES_NO_TREES.test(typeOfExpression(survey, receiver) ?? "") ||
      /^new\s+[\w.]*Schema\.Builder\b/.test(receiver.text));
  const isOwnExtension = survey.types.all.some(({ members }) => members.has(name));
  return isKnown || isOwnExtension ? DELEGATE : doubt(survey, callee, name);
}

/** LINQ's operators take expression trees when their source is an `IQueryable`. */
export function judgeSequence(survey: Survey, source: SyntaxNode, place: Place): Verdict {
  if (place.scope.body.kind === "expression-tree") return TREE;
  const node = withoutParentheses(source);
  const callee = node.type === "invocation_expression" ? node.children[0] : node;
  const name = simpleName(callee);
  const type = typeOfExpression(survey, node);
  if (name === "AsQueryable" || /^(I(Ordered)?Queryable|DbSet)\b/.test(type ?? "")) return TREE;
  if (type !== undefined || GIVES_PLAIN_SEQUENCE.test(name) || /creation|collection/.test(node.type))
    return DELEGATE;
  const receiver =
    node.type === "query_expression"
      ? node.children[0].children.at(-1)
      : node === callee
        ? undefined
        : receiverOf(callee);
  if (receiver) return judgeSequence(survey, receiver, place);
  // What a UDF is given comes out of a DataFrame, and the parameters of LINQ's own lambdas out of a sequence.
  const isInsideDelegate = enclosingFunctions(place.scope).some(
    (outer) => survey.siteAt.get(outer.node)?.uncertain === null,
  );
  const meaning = survey.meanings.get(node);
  const [origin] = (meaning && survey.sources.get(meaning)) ?? [];
  if (origin && origin.end < node.start && origin.type !== "identifier")
    return judgeSequence(survey, origin, place);
  return isInsideDelegate ? DELEGATE : doubt(survey, node, name || oneLine(node).slice(0, 40));
}

function doubt(survey: Survey, node: SyntaxNode, name: string): Verdict {
  const details = { range: survey.syntax.rangeOf(node) };
  return { kind: "lambda", uncertain: scopeProblems.create("uncertain-expression-tree", { name }, details) };
}

/** The type that the code around `node` converts it to, where that is written down. */
export function expectedTypeOf(survey: Survey, node: SyntaxNode): string | undefined {
  const { parent } = node;
  const written = (type: SyntaxNode | undefined): string | undefined => type && oneLine(type);
  switch (parent?.type) {
    case "parenthesized_expression":
    case "conditional_expression":
      return node.field === "condition" ? undefined : expectedTypeOf(survey, parent);
    case "variable_declarator":
      return written(parent.parent?.child("type"));
    case "cast_expression":
    case "property_declaration":
      return written(parent.child("type"));
    case "assignment_expression":
      return node.field === "right" ? typeOfExpression(survey, parent.children[0]) : undefined;
    case "return_statement":
    case "arrow_expression_clause": {
      const owner = parent.ancestor(
        (outer) => isFunctionNode(outer) || /^(method|property|indexer)_declaration$/.test(outer.type),
      );
      return written(owner?.child("returns") ?? owner?.child("type"));
    }
    case "argument": {
      const callee = callAround(node)?.child("function");
      const meaning = callee && survey.meanings.get(callee);
      const isDeclared = meaning?.kind === "method" || meaning?.kind === "local-function";
      return isDeclared ? written(parameterFor(node, meaning.node)?.type) : undefined;
    }
    default:
      return undefined;
  }
}
