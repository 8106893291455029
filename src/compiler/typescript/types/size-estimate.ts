import ts from "typescript";
import type { Resolved } from "../scopes/context.ts";
import { unwrapped } from "../syntax/nodes.ts";

const TYPED_ARRAY = /^(?:Big)?(?:Int|Uint|Float)(\d+)(?:Clamped)?Array$/;

/** A lower bound on the serialized size of an initializer's value. Every element takes a byte at least. */
export function estimatedBytes(expression: ts.Node, resolved: Resolved): number {
  const node = unwrapped(expression);
  const sum = (parts: readonly ts.Node[]): number =>
    parts.reduce((total, part) => total + estimatedBytes(part, resolved), 1);
  if (ts.isStringLiteralLike(node)) return node.text.length;
  if (ts.isArrayLiteralExpression(node)) return sum(node.elements);
  if (ts.isObjectLiteralExpression(node)) return sum(node.properties);
  if (ts.isPropertyAssignment(node)) return estimatedBytes(node.initializer, resolved);
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return 1;

  const callee = node.expression;
  const first = node.arguments?.[0];
  if (!first) return 1;
  if (ts.isIdentifier(callee) && !resolved.uses.has(callee)) {
    const bits = TYPED_ARRAY.exec(callee.text)?.[1];
    if (bits) return (constantOf(first, resolved) * Number(bits)) / 8;
    if (callee.text === "Array") return constantOf(first, resolved);
    return callee.text === "Map" ? estimatedBytes(first, resolved) : 1;
  }
  if (!ts.isPropertyAccessExpression(callee)) return 1;
  const method = callee.name.text;
  if (method === "repeat") return estimatedBytes(callee.expression, resolved) * constantOf(first, resolved);
  if (method === "fill" || method === "map") return elementCount(callee.expression, resolved);
  if (callee.getText() === "Object.fromEntries") return estimatedBytes(first, resolved);
  return callee.getText() === "Array.from" ? lengthIn(first, resolved) : 1;
}

/** Mapping a literal keeps its length but not its elements' sizes. */
function elementCount(array: ts.Node, resolved: Resolved): number {
  return ts.isArrayLiteralExpression(array) ? array.elements.length : estimatedBytes(array, resolved);
}

function lengthIn(source: ts.Node, resolved: Resolved): number {
  if (!ts.isObjectLiteralExpression(source)) return 1;
  const length = source.properties.find(({ name }) => name?.getText() === "length");
  if (!length?.name) return 1;
  return constantOf(ts.isPropertyAssignment(length) ? length.initializer : length.name, resolved);
}

/** The value of a number, a product of numbers or an earlier constant; otherwise 0. */
function constantOf(expression: ts.Node, resolved: Resolved): number {
  const node = unwrapped(expression);
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.AsteriskToken)
    return constantOf(node.left, resolved) * constantOf(node.right, resolved);
  const binding = resolved.uses.get(node)?.binding;
  const initializer =
    binding?.kind === "const" && (binding.declaration as ts.VariableDeclaration).initializer;
  return initializer && ts.isNumericLiteral(initializer) ? Number(initializer.text) : 0;
}
