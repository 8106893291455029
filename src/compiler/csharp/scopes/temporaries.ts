import type { SyntaxNode } from "../syntax/syntax-node.ts";
import { containsOwn, withoutParentheses } from "./nodes.ts";
import type { Survey } from "./survey.ts";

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
