import ts from "typescript";
import { isAssignment, wrapped } from "./nodes.ts";

/** Whether the expression is assigned to, in any of the ways that JavaScript has. */
export function isWritten(node: ts.Node): boolean {
  const target = wrapped(node);
  const { parent } = target;
  if (isAssignment(parent)) return parent.left === target;
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent))
    return (
      parent.operator === ts.SyntaxKind.PlusPlusToken || parent.operator === ts.SyntaxKind.MinusMinusToken
    );
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) return parent.initializer === target;
  if (ts.isArrayLiteralExpression(parent)) return isWritten(parent);
  if (ts.isSpreadElement(parent))
    return ts.isArrayLiteralExpression(parent.parent) && isWritten(parent.parent);
  if (ts.isSpreadAssignment(parent)) return isWritten(parent.parent);
  if (ts.isPropertyAssignment(parent)) return parent.initializer === target && isWritten(parent.parent);
  if (ts.isShorthandPropertyAssignment(parent)) return parent.name === target && isWritten(parent.parent);
  return ts.isDeleteExpression(parent);
}

/** `node.x` or `node[x]`, when `node` is the object of one. */
export function accessOn(node: ts.Node): ts.AccessExpression | null {
  const object = wrapped(node);
  const { parent } = object;
  const isAccess = ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent);
  return isAccess && parent.expression === object ? parent : null;
}

/** Whether a property of the expression's value, at any depth, is assigned to. */
export function hasPropertyWritten(node: ts.Node): boolean {
  for (let access = accessOn(node); access; access = accessOn(access)) if (isWritten(access)) return true;
  const { parent } = wrapped(node);
  return (
    ts.isCallExpression(parent) &&
    parent.arguments[0] === wrapped(node) &&
    ts.isPropertyAccessExpression(parent.expression) &&
    /^Object\.(assign|definePropert(y|ies))$/.test(parent.expression.getText())
  );
}
