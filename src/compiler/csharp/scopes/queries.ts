import { nameOf, type SyntaxNode } from "../syntax/syntax-node.ts";
import { judgeSequence, type Verdict } from "./expression-trees.ts";
import { enterFunction, excerpt } from "./expressions.ts";
import { elementType, typeOfExpression } from "./inferred-types.ts";
import type { Place, QueryCall, QueryLambda, QueryRange } from "./model.ts";
import { oneLine, withoutParentheses } from "./nodes.ts";
import { visitFullExpression } from "./statements.ts";
import type { Survey, Visitor } from "./survey.ts";

/** Makes the calls and lambdas that the language specification translates a query expression into. */
export const visitQuery: Visitor = (survey, node, place) => {
  const [from, ...clauses] = node.namedChildren;
  const source = from?.children.at(-1);
  const first = from?.child("name");
  if (!source || !first) return;
  survey.visit(source, place);
  const verdict = judgeSequence(survey, source, place);
  const lambda = (body: SyntaxNode | undefined, ...ranges: QueryRange[]): QueryLambda =>
    addLambda(survey, node, body, ranges, place, verdict);
  const calls: QueryCall[] = [];
  const call = (method: string, ...values: QueryCall["values"]): void => void calls.push({ method, values });
  survey.queries.set(node, { source, calls });
  const castTo = from.child("type");
  if (castTo) call(`Cast<${oneLine(castTo)}>`);

  const type = castTo ? oneLine(castTo) : elementType(typeOfExpression(survey, source));
  let range: QueryRange = { ...rangeOf(first), type };
  let transparents = 0;
  let isUntouched = true;
  const carry = (added: QueryRange): void => {
    range = { name: `<>h__TransparentIdentifier${transparents++}`, node: range.node, parts: [range, added] };
  };
  const isIdentity = (value: SyntaxNode): boolean => nameOf(withoutParentheses(value)) === range.name;

  for (let index = 0; index < clauses.length; index++) {
    const clause = clauses[index];
    const parts = clause.namedChildren.filter(({ field }) => field !== "type");
    /** A second source is paired with the first, or handed straight to a `select` that follows. */
    const combine = (added: QueryRange): QueryLambda => {
      if (clauses[index + 1]?.type === "select_clause")
        return lambda(clauses[++index].namedChildren[0], range, added);
      const pairing = lambda(undefined, range, added);
      carry(added);
      return pairing;
    };
    if (parts.length === 0 && clause.type !== "identifier") return;
    switch (clause.type) {
      case "identifier":
        range = rangeOf(clause);
        isUntouched = true;
        continue;
      case "from_clause":
        call("SelectMany", lambda(parts[1], range), combine(rangeOf(parts[0])));
        break;
      case "let_clause":
        call("Select", { ...lambda(parts[1], range), adds: nameOf(parts[0]) });
        carry(rangeOf(parts[0]));
        break;
      case "join_clause": {
        const [name, inner, outerKey, innerKey, into] = parts;
        survey.visit(inner, place);
        const keys = [lambda(outerKey, range), lambda(innerKey, rangeOf(name))];
        call(into ? "GroupJoin" : "Join", inner, ...keys, combine(rangeOf(into?.namedChildren[0] ?? name)));
        break;
      }
      case "group_clause":
        call("GroupBy", lambda(parts[1], range), ...(isIdentity(parts[0]) ? [] : [lambda(parts[0], range)]));
        break;
      case "select_clause":
        if (isUntouched || !isIdentity(parts[0])) call("Select", lambda(parts[0], range));
        break;
      case "order_by_clause":
        for (const key of parts) {
          const isDescending = clause.children[clause.children.indexOf(key) + 1]?.type === "descending";
          call(
            `${key === parts[0] ? "Order" : "Then"}By${isDescending ? "Descending" : ""}`,
            lambda(key, range),
          );
        }
        break;
      default:
        call("Where", { ...lambda(parts[0], range), isTest: true });
    }
    isUntouched = false;
  }
};

function rangeOf(node: SyntaxNode): QueryRange {
  return { name: nameOf(node), node, parts: [] };
}

/** Each range variable that `range` carries, by name, with the properties that lead to it. */
export function pathsIn({ parts }: QueryRange): Map<string, string> {
  const paths = new Map<string, string>();
  const pending = parts.map((part) => ({ part, path: "" }));
  for (const { part, path } of pending) {
    if (part.parts.length === 0) paths.set(part.name, `${path}.${part.name}`);
    pending.push(...part.parts.map((inner) => ({ part: inner, path: `${path}.${part.name}` })));
  }
  return paths;
}

/** A lambda without a `body` only pairs two ranges. It is not written anywhere: it takes a number, but gets no card. */
function addLambda(
  survey: Survey,
  query: SyntaxNode,
  body: SyntaxNode | undefined,
  ranges: readonly QueryRange[],
  place: Place,
  { kind, uncertain }: Verdict,
): QueryLambda {
  const node = body ?? query;
  const range = survey.syntax.rangeOf(node);
  const nested = survey.builder.addFunction(place.scope, { kind, label: excerpt(node), node, range });
  const inner = enterFunction(nested, place);
  for (const one of ranges) {
    const parameter = survey.declare(one.node, inner, one.type, "parameter", one.name);
    survey.queryRanges.set(parameter, one);
    for (const name of pathsIn(one).keys()) inner.names.meanings.set(name, parameter);
  }
  if (body) {
    survey.queryFunctions.set(body, nested);
    survey.noteScope(body, nested.root);
    if (kind === "lambda")
      survey.builder.addDelegate({ callee: nested, node, range, label: nested.label }).uncertain = uncertain;
    visitFullExpression(survey, body, inner);
  }
  return { nested, body };
}
