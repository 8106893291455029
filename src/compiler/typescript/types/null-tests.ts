import ts from "typescript";
import { unwrapped, wrapped } from "../syntax/nodes.ts";

const { SyntaxKind } = ts;
const EQUALITIES = new Set([
  SyntaxKind.EqualsEqualsToken,
  SyntaxKind.EqualsEqualsEqualsToken,
  SyntaxKind.ExclamationEqualsToken,
  SyntaxKind.ExclamationEqualsEqualsToken,
]);
const SHORT_CIRCUITS = new Set([
  SyntaxKind.QuestionQuestionToken,
  SyntaxKind.QuestionQuestionEqualsToken,
  SyntaxKind.BarBarToken,
  SyntaxKind.BarBarEqualsToken,
  SyntaxKind.AmpersandAmpersandToken,
]);

/** Whether the code around `node` shows that its author expects a null there, whatever the type says. */
export function isTestedForNull(node: ts.Node): boolean {
  const value = wrapped(node);
  const { parent } = value;
  if (ts.isBinaryExpression(parent)) {
    const { left, right, operatorToken } = parent;
    if (SHORT_CIRCUITS.has(operatorToken.kind)) return left === value;
    return (
      EQUALITIES.has(operatorToken.kind) &&
      /^(null|undefined)$/.test(unwrapped(left === value ? right : left).getText())
    );
  }
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === SyntaxKind.ExclamationToken;
  if (ts.isConditionalExpression(parent)) return parent.condition === value;
  if (ts.isOptionalChain(parent)) return parent.expression === value;
  return ts.isTypeOfExpression(parent) || ts.isIfStatement(parent) || ts.isWhileStatement(parent);
}
