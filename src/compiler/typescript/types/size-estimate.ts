import ts from "typescript";
import type { Resolved } from "../scopes/context.ts";
import { findAll, isAssignment, isLambda, unwrapped } from "../syntax/nodes.ts";
import { accessOn, isWritten } from "../syntax/targets.ts";

const TYPED_ARRAY = /^(?:Big)?(?:Int|Uint|Float)(\d+)(?:Clamped)?Array$/;
/** A tag, and a number or a length. */
const SMALLEST_ITEM = 2;

/** A low estimate of the serialized size of the variable or field `name`: what it starts as, and what loops add. */
export function estimatedBytes(name: ts.Node, resolved: Resolved): number {
  const initializer = ts.hasOnlyExpressionInitializer(name.parent) ? name.parent.initializer : undefined;
  const uses = resolved.bindings.get(name)?.uses ?? [];
  if (!initializer || uses.some(({ node }) => isWritten(node))) return 0;
  return uses.reduce((sum, { node }) => sum + bytesAddedAt(node, resolved), bytesOf(initializer, resolved));
}

function bytesOf(expression: ts.Node, resolved: Resolved): number {
  const node = unwrapped(expression);
  const sum = (parts: readonly ts.Node[]): number =>
    parts.reduce((total, part) => total + bytesOf(part, resolved), 0);
  if (ts.isStringLiteralLike(node)) return SMALLEST_ITEM + node.text.length;
  if (ts.isTemplateExpression(node))
    return node.templateSpans.reduce(
      (total, { literal }) => total + literal.text.length,
      SMALLEST_ITEM + node.head.text.length,
    );
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken)
    return sum([node.left, node.right]) - SMALLEST_ITEM;
  if (ts.isArrayLiteralExpression(node)) return sum(node.elements);
  if (ts.isObjectLiteralExpression(node)) return sum(node.properties);
  if (ts.isPropertyAssignment(node)) return bytesOf(node.initializer, resolved);
  if (ts.isSpreadElement(node)) return lengthOf(node.expression, resolved) * SMALLEST_ITEM;
  return ts.isCallOrNewExpression(node) ? bytesMadeBy(node, resolved) : SMALLEST_ITEM;
}

function bytesMadeBy(call: ts.CallExpression | ts.NewExpression, resolved: Resolved): number {
  const { expression: callee, arguments: [first, second] = [] } = call;
  if (!first) return SMALLEST_ITEM;
  const global = globalName(callee, resolved);
  const bits = TYPED_ARRAY.exec(global)?.[1];
  if (bits) return (constantOf(first, resolved) * Number(bits)) / 8;
  if (/^(Map|Set|Object\.fromEntries)$/.test(global)) return bytesOf(first, resolved);
  const method = ts.isPropertyAccessExpression(callee) ? callee : null;
  if (method?.name.text === "repeat")
    return (bytesOf(method.expression, resolved) - SMALLEST_ITEM) * constantOf(first, resolved);
  const mapper = global === "Array.from" ? second : method?.name.text === "map" ? first : undefined;
  const itemBytes = mapper && isLambda(mapper) ? bytesOf(mapper.body, resolved) : SMALLEST_ITEM;
  return Math.max(SMALLEST_ITEM, lengthOf(call, resolved) * (global === "Array" ? 1 : itemBytes));
}

/** `Map` or `Array.from`, unless the snippet declares that name. Empty for any other expression. */
function globalName(callee: ts.Expression, { uses }: Resolved): string {
  const root = ts.isPropertyAccessExpression(callee) ? callee.expression : callee;
  return ts.isIdentifier(root) && !uses.has(root) ? callee.getText() : "";
}

/** How many elements the expression gives, or 0 when its text does not say. */
function lengthOf(expression: ts.Node, resolved: Resolved): number {
  const node = unwrapped(expression);
  if (ts.isArrayLiteralExpression(node))
    return node.elements.reduce(
      (count, element) => count + (ts.isSpreadElement(element) ? lengthOf(element.expression, resolved) : 1),
      0,
    );
  if (ts.isObjectLiteralExpression(node)) {
    const length = node.properties.find(({ name }) => name?.getText() === "length");
    if (!length?.name) return 0;
    return constantOf(ts.isPropertyAssignment(length) ? length.initializer : length.name, resolved);
  }
  if (!ts.isCallOrNewExpression(node)) return 0;
  const { expression: callee, arguments: [first] = [] } = node;
  const global = globalName(callee, resolved);
  if (first && global === "Array") return constantOf(first, resolved);
  if (first && global === "Array.from") return lengthOf(first, resolved);
  const keepsLength = ts.isPropertyAccessExpression(callee) && /^(fill|map|keys)$/.test(callee.name.text);
  return keepsLength ? lengthOf(callee.expression, resolved) : 0;
}

/** What `list.push(…)`, `map.set(…)`, `set.add(…)` or `table[…] = …` adds, as a statement of a counted loop. */
function bytesAddedAt(collection: ts.Node, resolved: Resolved): number {
  const access = accessOn(collection);
  const step = access?.parent;
  if (!access || !step || !ts.isExpressionStatement(step.parent)) return 0;
  const { parent: holder } = step.parent;
  const loop = countedLoop(ts.isBlock(holder) ? holder.parent : holder, resolved);
  if (!loop) return 0;
  const method = ts.isPropertyAccessExpression(access) ? access.name.text : "";
  const isStore = ts.isElementAccessExpression(access) && isAssignment(step);
  const values: readonly ts.Node[] =
    ts.isCallExpression(step) && /^(push|set|add)$/.test(method) ? step.arguments : [];
  const key = isStore ? access.argumentExpression : values[0];
  // Equal keys replace each other, and a remainder or a call may well give equal ones.
  const isNew = key && (method === "push" || (!/[%(&/]/.test(key.getText()) && mentions(key, loop.counter)));
  const added = isStore ? [step.right] : values;
  return isNew ? loop.turns * added.reduce((total, value) => total + bytesOf(value, resolved), 0) : 0;
}

function mentions(node: ts.Node, name: string): boolean {
  return findAll(node, ts.isIdentifier).some(({ text }) => text === name);
}

/** `for (let i = a; i < b; i++)`, with constant bounds and no way out. */
function countedLoop(node: ts.Node, resolved: Resolved): { counter: string; turns: number } | null {
  if (!ts.isForStatement(node) || findAll(node.statement, ts.isBreakOrContinueStatement).length > 0)
    return null;
  const { initializer, condition, incrementor } = node;
  const [declaration] =
    initializer && ts.isVariableDeclarationList(initializer) ? initializer.declarations : [];
  if (!declaration?.initializer || !ts.isNumericLiteral(declaration.initializer)) return null;
  const counter = declaration.name.getText();
  const countsUp = [`${counter}++`, `++${counter}`, `${counter} += 1`].includes(incrementor?.getText() ?? "");
  if (!countsUp || !condition || !ts.isBinaryExpression(condition)) return null;
  if (condition.left.getText() !== counter || !/^<=?$/.test(condition.operatorToken.getText())) return null;
  const turns = constantOf(condition.right, resolved) - Number(declaration.initializer.text);
  return { counter, turns: Math.max(0, turns) };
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
