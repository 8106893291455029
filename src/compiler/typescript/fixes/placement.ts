import ts from "typescript";
import type { TextEdit } from "../../compiler.ts";
import { applyEdits } from "../../fixes/edits.ts";
import type { Analysis } from "../analysis.ts";
import { bodyOf } from "../scopes/lexical.ts";
import { sparkNameOf } from "../scopes/spark-names.ts";
import { INDENT, indentOf, lineStartAt, reindented } from "../syntax/layout.ts";
import { contains, findAll, forEachValueChild, isShorthand } from "../syntax/nodes.ts";
import { isWritten } from "../syntax/targets.ts";

/** A new local variable that a UDF reads in place of something else. */
export interface Local {
  readonly keyword: "const" | "let";
  readonly name: string;
  readonly value: string;
  /** What it replaces, and with what. */
  readonly uses: readonly ts.Node[];
  readonly read: string;
}

/** New locals for the UDF at `anchor`, and declarations that move in with it. */
export interface Relocation {
  readonly analysis: Analysis;
  readonly anchor: ts.Node;
  readonly locals: readonly Local[];
  readonly moved: readonly ts.Statement[];
}

/** The statement that evaluates `anchor`, if lines can be put before it without changing what `anchor` sees. */
export function statementOf(analysis: Analysis, anchor: ts.Node): ts.Statement | null {
  const statement = ts.findAncestor(anchor, (node) =>
    (ts.isFunctionLike(node) && node !== anchor) || ts.isClassLike(node) ? "quit" : ts.isStatement(node),
  );
  if (!statement || !(ts.isBlock(statement.parent) || ts.isSourceFile(statement.parent))) return null;
  const isSimple =
    ts.isExpressionStatement(statement) ||
    ts.isReturnStatement(statement) ||
    ts.isVariableStatement(statement);
  return isSimple && !hasEffectBefore(analysis, statement, anchor) ? statement : null;
}

/** Whether any of `node` that is evaluated before `anchor` may change a variable. */
export function hasEffectBefore(analysis: Analysis, node: ts.Node, anchor: ts.Node): boolean {
  if (node === anchor || node.pos >= anchor.end || ts.isFunctionLike(node)) return false;
  if (node.end <= anchor.pos) {
    const isCall =
      ts.isCallLikeExpression(node) && !(ts.isCallExpression(node) && sparkNameOf(node.expression, analysis));
    const pauses = ts.isAwaitExpression(node) || ts.isYieldExpression(node);
    const changes = isWritten(node) && !contains(node.parent, anchor);
    if (isCall || pauses || changes || ts.isVariableDeclaration(node)) return true;
  }
  let found = false;
  forEachValueChild(node, (child) => (found ||= hasEffectBefore(analysis, child, anchor)));
  return found;
}

function declarationOf({ keyword, name, value }: Local): string {
  return `${keyword} ${name} = ${value};`;
}

function replacements(locals: readonly Local[]): TextEdit[] {
  return locals.flatMap(({ uses, read }) =>
    uses.map((node) => {
      const text = ts.isIdentifier(node) && isShorthand(node) ? `${node.text}: ${read}` : read;
      return { start: node.getStart(), end: node.end, text };
    }),
  );
}

function lineBreakOf({ file }: Analysis): string {
  return file.text.includes("\r\n") ? "\r\n" : "\n";
}

/** Declares the locals just before the UDF's statement. */
export function placeBefore({ analysis, anchor, locals }: Relocation): TextEdit[] | null {
  const statement = statementOf(analysis, anchor);
  if (!statement) return null;
  const start = statement.getStart();
  const text = locals
    .map((local) => declarationOf(local) + lineBreakOf(analysis) + indentOf(statement))
    .join("");
  return [{ start, end: start, text }, ...replacements(locals)];
}

/** Puts the UDF's statement into braces of its own, with the locals and the moved declarations. */
export function placeInBlock({ analysis, anchor, locals, moved }: Relocation): TextEdit[] | null {
  const statement = statementOf(analysis, anchor);
  const split = statement && splitDeclaration(analysis, statement);
  if (!statement || !split) return null;
  const indent = indentOf(statement);
  const edits = [...replacements(locals), ...split.edits];
  const textOf = (node: ts.Node): string => {
    const start = node.getStart();
    const inside = edits.filter((edit) => start <= edit.start && edit.end <= node.end);
    const shifted = inside.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
    const text = applyEdits(analysis.file.text.slice(start, endWithComment(node)), shifted);
    return spansLinesInLiteral(node) ? text : reindented(text, indentOf(node), indent + INDENT);
  };
  const lines = [...locals.map(declarationOf), ...moved.map(textOf), textOf(statement)];
  const block = [...split.before, "{", ...lines.map((line) => INDENT + line), "}"];
  const text = block.join(lineBreakOf(analysis) + indent);
  return [...moved.map(removalOf), { start: statement.getStart(), end: endWithComment(statement), text }];
}

/** `const f = …` is declared before the braces and assigned inside them. */
function splitDeclaration(
  analysis: Analysis,
  statement: ts.Statement,
): { before: string[]; edits: TextEdit[] } | null {
  if (!ts.isVariableStatement(statement)) return { before: [], edits: [] };
  const [{ name, type, initializer }, ...others] = statement.declarationList.declarations;
  const binding = analysis.bindings.get(name);
  if (others.length > 0 || statement.modifiers || !binding || binding.kind === "var" || !initializer)
    return null;
  // TypeScript follows the type of a bare `let` only within its own function.
  if (!type && binding.uses.some(({ scope }) => bodyOf(scope) !== bodyOf(binding.scope))) return null;
  const declared = analysis.file.text.slice(name.getStart(), (type ?? name).end);
  const edit = { start: statement.getStart(), end: (type ?? name).end, text: binding.name };
  return { before: [`let ${declared};`], edits: [edit] };
}

/** Where no braces fit, a function that is called at once makes a scope of its parameters. */
export function placeInCall({ anchor, locals, moved }: Relocation): TextEdit[] | null {
  const pauses = (node: ts.Node): node is ts.Node =>
    (ts.isAwaitExpression(node) || ts.isYieldExpression(node)) &&
    ts.findAncestor(node, ts.isFunctionLike) === ts.findAncestor(anchor.parent, ts.isFunctionLike);
  const startsStatement = ts.findAncestor(anchor, ts.isExpressionStatement)?.getStart() === anchor.getStart();
  if (moved.length > 0 || !ts.isExpression(anchor) || startsStatement || findAll(anchor, pauses).length > 0)
    return null;
  const [start, end] = [anchor.getStart(), anchor.end];
  return [
    { start, end: start, text: `((${locals.map(({ name }) => name).join(", ")}) => ` },
    ...replacements(locals),
    { start: end, end, text: `)(${locals.map(({ value }) => value).join(", ")})` },
  ];
}

function endWithComment(node: ts.Node): number {
  return ts.getTrailingCommentRanges(node.getSourceFile().text, node.end)?.at(-1)?.end ?? node.end;
}

/** Indenting would change such a literal's text. */
function spansLinesInLiteral(node: ts.Node): boolean {
  const isLiteral = (one: ts.Node): one is ts.Node =>
    ts.isTemplateLiteralToken(one) || ts.isStringLiteral(one);
  return findAll(node, isLiteral).some((literal) => literal.getText().includes("\n"));
}

/** Takes the statement's line away with it, when it has one to itself. */
function removalOf(statement: ts.Statement): TextEdit {
  const { text } = statement.getSourceFile();
  const [start, end] = [statement.getStart(), endWithComment(statement)];
  const lineStart = lineStartAt(text, start);
  const rest = /^[ \t]*\r?\n/.exec(text.slice(end, text.indexOf("\n", end) + 1));
  const isAlone = rest && text.slice(lineStart, start).trim() === "";
  return isAlone ? { start: lineStart, end: end + rest[0].length, text: "" } : { start, end, text: "" };
}
