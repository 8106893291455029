import type { SyntaxNode } from "../syntax/syntax-node.ts";
import { expectedTypeOf } from "./expression-trees.ts";
import { typeOfExpression } from "./inferred-types.ts";
import {
  argumentsOf,
  containsOwn,
  isFunctionNode,
  oneLine,
  parameterFor,
  withoutParentheses,
} from "./nodes.ts";
import type { Survey, Visitor } from "./survey.ts";

// Roslyn converts closures after it has lowered other constructs. Where that lowering needs a temporary,
// it opens a scope, and the lambdas inside are numbered after those outside.

/** Whether the expression is lowered to statements, which then share one block of temporaries. */
export function needsStatements(expression: SyntaxNode): boolean {
  if (expression.type === "lambda_expression" || expression.type === "anonymous_method_expression")
    return false;
  return containsOwn(expression, (node) => {
    if (node.type === "await_expression") return node.parent?.type !== "expression_statement";
    return node.type === "switch_expression";
  });
}

export function declaresVariables(expression: SyntaxNode): boolean {
  return containsOwn(
    expression,
    ({ type, field, parent }) =>
      type === "identifier" &&
      field === "name" &&
      /_pattern$|^declaration_expression$|_designation$/.test(parent?.type ?? ""),
  );
}

export function switchNeedsTemporary(survey: Survey, value: SyntaxNode, body: SyntaxNode): boolean {
  if (survey.build === "debug") return true;
  const kind = survey.meanings.get(withoutParentheses(value))?.kind;
  const isSimple = (section: SyntaxNode): boolean =>
    section.namedChildren.every(({ type }) => type !== "when_clause" && type !== "recursive_pattern");
  return (kind !== "local" && kind !== "parameter") || !body.namedChildren.every(isSimple);
}

/** Asked once the expression has been walked, when its names have meanings. */
type Rule = (survey: Survey, node: SyntaxNode) => boolean;

const NULLABLE_VALUE = /^(bool|char|s?byte|u?(short|int|long)|float|double|decimal|DateTime)\?$/;
const BACKED_BY_ARRAY = /\]$|^(IEnumerable|IReadOnly\w+|(ReadOnly)?Span)</;

const hasInitializer: Rule = (_, node) =>
  (node.childOfType("initializer_expression")?.namedChildren.length ?? 0) > 0;

const isIncrement: Rule = (survey, node) =>
  (node.has("++") || node.has("--")) && hasReceiver(survey, node.namedChildren[0]);

const KEEPS_TEMPORARY: Readonly<Record<string, Rule>> = {
  object_creation_expression: hasInitializer,
  implicit_object_creation_expression: hasInitializer,
  with_expression: () => true,
  prefix_unary_expression: isIncrement,
  postfix_unary_expression: isIncrement,

  /** Up to four strings are concatenated. Anything else goes through a handler. */
  interpolated_string_expression(survey, node) {
    const holes = node.childrenOfType("interpolation");
    const isText = (part: SyntaxNode | undefined): boolean => /content|escape/.test(part?.type ?? "");
    const texts = node.children.filter((part, index, all) => isText(part) && !isText(all[index - 1]));
    const isPlainString = ({ namedChildren: [, value, ...rest] }: SyntaxNode): boolean =>
      rest.length === 1 && typeOfExpression(survey, value) === "string";
    return holes.length + texts.length > 4 || !holes.every(isPlainString);
  },

  /** A variable of the value's own type can hold the value itself. */
  is_pattern_expression(survey, node) {
    const pattern = node.child("pattern");
    const type = pattern?.type === "declaration_pattern" ? pattern.child("type") : undefined;
    return !type || (type.text !== "var" && oneLine(type) !== typeOfExpression(survey, node.children[0]));
  },

  assignment_expression(survey, node) {
    const [left, operator, right] = node.children;
    if (!right) return false;
    if (operator.type !== "=" && isNullable(survey, left)) return true;
    if (!hasReceiver(survey, left)) return false;
    // An event takes its handler through a call.
    if (operator.type !== "=") return operator.type === "??=" || !isFunctionNode(right);
    const isValueUsed = !/_statement$|^(initializer|lambda)_expression$|^arrow_/.test(
      node.parent?.type ?? "",
    );
    return isValueUsed && !isArray(survey, left.children[0]) && survey.meanings.get(left)?.kind !== "field";
  },

  binary_expression: (survey, { namedChildren }) =>
    namedChildren.some((side) => side.type === "tuple_expression" || isNullable(survey, side)),

  /** Only an array can be sliced by one call. */
  element_access_expression: (survey, node) =>
    (node.child("subscript")?.namedChildren ?? []).some(({ children: [index] }) =>
      index?.type === "range_expression" ? !isArray(survey, node.children[0]) : index?.has("^"),
    ),

  collection_expression: (survey, node) =>
    node.namedChildren.some((element) => element.childOfType("spread_element")) ||
    !BACKED_BY_ARRAY.test(expectedTypeOf(survey, node) ?? "[]"),

  invocation_expression(survey, node) {
    const values = argumentsOf(node);
    if (values.some((value) => /(^|\s)_$/.test(value.parent?.has("out") ? value.text : ""))) return true;
    const computed = values.filter((value) => !isSafeToReorder(value));
    return inParameterOrder(survey, node, computed).some((value, index) => value !== computed[index]);
  },
};

/** Adds the scopes that expressions keep their temporaries in. They only matter around a lambda. */
export function withTemporaries(visitors: Readonly<Record<string, Visitor>>): Record<string, Visitor> {
  const wrapped = Object.entries(KEEPS_TEMPORARY).map(([type, rule]): [string, Visitor] => {
    const visit: Visitor = visitors[type] ?? ((survey, node, place) => survey.visitChildren(node, place));
    return [
      type,
      (survey, node, place) => {
        if (!survey.aroundLambdas.has(node)) return visit(survey, node, place);
        const inner = survey.openTemporaries(node, place);
        visit(survey, node, inner);
        inner.scope.hasTemporaries = rule(survey, node);
      },
    ];
  });
  return { ...visitors, ...Object.fromEntries(wrapped) };
}

/** Named arguments are computed as written, but a lambda is made only when its parameter's turn comes. */
export function loweredOrder(survey: Survey, call: SyntaxNode): SyntaxNode[] {
  const values = argumentsOf(call);
  const sorted = inParameterOrder(survey, call, values);
  const computed = values.filter((value) => !isSafeToReorder(value));
  return sorted.map((value) => (isSafeToReorder(value) ? value : (computed.shift() ?? value)));
}

function inParameterOrder(survey: Survey, call: SyntaxNode, values: SyntaxNode[]): SyntaxNode[] {
  const callee = survey.meanings.get(call.children[0]);
  const isDeclared = callee?.kind === "method" || callee?.kind === "local-function";
  if (!isDeclared || !values.some(({ parent }) => parent?.has(":"))) return values;
  const position = (value: SyntaxNode): number => parameterFor(value, callee.node)?.name.start ?? 0;
  return values.toSorted((a, b) => position(a) - position(b));
}

function isSafeToReorder(value: SyntaxNode): boolean {
  return isFunctionNode(value) || value.type.endsWith("_literal");
}

/** Whether an object or an index must be kept between reading and writing the target. */
function hasReceiver(survey: Survey, target: SyntaxNode | undefined): boolean {
  if (target?.type !== "member_access_expression") return target?.type === "element_access_expression";
  const [receiver] = target.children;
  return receiver.type !== "this" && survey.meanings.get(receiver)?.kind !== "type";
}

function isArray(survey: Survey, value: SyntaxNode): boolean {
  return typeOfExpression(survey, value)?.endsWith("]") ?? false;
}

function isNullable(survey: Survey, value: SyntaxNode): boolean {
  return NULLABLE_VALUE.test(typeOfExpression(survey, value) ?? "");
}
