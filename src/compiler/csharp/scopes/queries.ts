import { nameOf, type SyntaxNode } from "../syntax/syntax-node.ts";
import { judgeSequence, type Verdict } from "./expression-trees.ts";
import { enterFunction, excerpt } from "./expressions.ts";
import type { Place } from "./model.ts";
import { withoutParentheses } from "./nodes.ts";
import { visitFullExpression } from "./statements.ts";
import type { Survey, Visitor } from "./survey.ts";

/** A parameter of a query's lambdas: one range variable, or a transparent identifier that carries several. */
interface Range {
  readonly name: string;
  readonly variables: readonly SyntaxNode[];
}

/** Makes the lambdas that the language specification translates a query expression into. */
export const visitQuery: Visitor = (survey, node, place) => {
  const [from, ...clauses] = node.namedChildren;
  const source = from?.children.at(-1);
  const first = from?.child("name");
  if (!source || !first) return;
  survey.visit(source, place);
  const verdict = judgeSequence(survey, source, place);
  const lambda = (body: SyntaxNode | undefined, ...ranges: Range[]): void =>
    addLambda(survey, body ?? node, body !== undefined, ranges, place, verdict);

  let range = rangeOf(first);
  let transparents = 0;
  let isUntouched = true;
  const carry = (added: Range): void => {
    range = {
      name: `<>h__TransparentIdentifier${transparents++}`,
      variables: [...range.variables, ...added.variables],
    };
  };
  const isIdentity = (value: SyntaxNode): boolean => nameOf(withoutParentheses(value)) === range.name;

  for (let index = 0; index < clauses.length; index++) {
    const clause = clauses[index];
    const parts = clause.namedChildren.filter(({ field }) => field !== "type");
    /** A second source is paired with the first, or handed straight to a `select` that follows. */
    const combine = (added: Range): void => {
      if (clauses[index + 1]?.type === "select_clause")
        return lambda(clauses[++index].namedChildren[0], range, added);
      lambda(undefined, range, added);
      carry(added);
    };
    if (parts.length === 0 && clause.type !== "identifier") return;
    switch (clause.type) {
      case "identifier":
        range = rangeOf(clause);
        isUntouched = true;
        continue;
      case "from_clause":
        lambda(parts[1], range);
        combine(rangeOf(parts[0]));
        break;
      case "let_clause":
        lambda(parts[1], range);
        carry(rangeOf(parts[0]));
        break;
      case "join_clause":
        survey.visit(parts[1], place);
        lambda(parts[2], range);
        lambda(parts[3], rangeOf(parts[0]));
        combine(rangeOf(parts[4]?.namedChildren[0] ?? parts[0]));
        break;
      case "group_clause":
        lambda(parts[1], range);
        if (!isIdentity(parts[0])) lambda(parts[0], range);
        break;
      case "select_clause":
        if (isUntouched || !isIdentity(parts[0])) lambda(parts[0], range);
        break;
      default:
        for (const part of parts) lambda(part, range);
    }
    isUntouched = false;
  }
};

function rangeOf(variable: SyntaxNode): Range {
  return { name: nameOf(variable), variables: [variable] };
}

/** A lambda that only pairs two ranges is not written anywhere: it takes a number, but gets no card. */
function addLambda(
  survey: Survey,
  node: SyntaxNode,
  isWritten: boolean,
  ranges: readonly Range[],
  place: Place,
  verdict: Verdict,
): void {
  const range = survey.syntax.rangeOf(node);
  const nested = survey.builder.addFunction(place.scope, {
    kind: verdict.kind,
    label: excerpt(node),
    node,
    range,
  });
  const inner = enterFunction(nested, place);
  for (const { name, variables } of ranges) {
    const parameter = survey.declare(variables[0], inner, undefined, "parameter", name);
    for (const variable of variables) inner.names.meanings.set(nameOf(variable), parameter);
  }
  if (!isWritten) return;
  survey.queryFunctions.set(node, nested);
  survey.noteScope(node, nested.root);
  if (verdict.kind === "lambda")
    survey.builder.addDelegate({ callee: nested, node, range, label: nested.label }).uncertain =
      verdict.uncertain;
  visitFullExpression(survey, node, inner);
}
