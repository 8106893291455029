import ts from "typescript";
import { isAssignment, isCallee, keyOf, wrapped } from "./nodes.ts";

const NAMING_OPERATORS = new Set([
  ts.SyntaxKind.EqualsToken,
  ts.SyntaxKind.AmpersandAmpersandEqualsToken,
  ts.SyntaxKind.BarBarEqualsToken,
  ts.SyntaxKind.QuestionQuestionEqualsToken,
]);
const EXCERPT_LENGTH = 24;

/** The `name` that JavaScript gives a function or class: its own, or that of what it initializes. */
export function runtimeName(node: ts.NamedDeclaration): string {
  if (node.name && ts.isPropertyName(node.name)) return keyOf(node.name) ?? "";
  if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) return "default";
  return nameGivenTo(node);
}

function nameGivenTo(node: ts.Node): string {
  const value = wrapped(node);
  const { parent } = value;
  if (isAssignment(parent))
    return NAMING_OPERATORS.has(parent.operatorToken.kind) && ts.isIdentifier(parent.left)
      ? parent.left.text
      : "";
  if (ts.isShorthandPropertyAssignment(parent)) return parent.name.text;
  if (ts.hasOnlyExpressionInitializer(parent) && parent.initializer === value && !ts.isEnumMember(parent))
    return ts.isPropertyName(parent.name) ? (keyOf(parent.name) ?? "") : "";
  return "";
}

/** What a reader calls the value of `node`: the variable or property that receives it. */
export function receiverName(node: ts.Node): string | null {
  const { parent } = wrapped(node);
  if (ts.isArrowFunction(parent) && isCallee(parent)) return receiverName(wrapped(parent).parent);
  if (isAssignment(parent) && ts.isPropertyAccessExpression(parent.left)) return parent.left.name.text;
  return nameGivenTo(node) || null;
}

export function excerptOf(node: ts.Node): string {
  const start = node.getStart();
  const head = node.getSourceFile().text.slice(start, Math.min(node.end, start + 8 * EXCERPT_LENGTH));
  const characters = [...head.replace(/\s+/g, " ")];
  if (characters.length <= EXCERPT_LENGTH) return characters.join("");
  return `${characters
    .slice(0, EXCERPT_LENGTH - 1)
    .join("")
    .trimEnd()}…`;
}
