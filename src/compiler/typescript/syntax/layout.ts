import type ts from "typescript";

export const INDENT = "  ";

/** The white space that starts the line on which `node` starts. */
export function indentOf(node: ts.Node): string {
  const { text } = node.getSourceFile();
  const start = node.getStart();
  return /^[ \t]*/.exec(text.slice(lineStartAt(text, start), start))![0];
}

export function lineStartAt(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** Moves every line but the first from one indentation to another. */
export function reindented(text: string, from: string, to: string): string {
  return text.replace(/\n([ \t]*)(?![ \t\r\n])/g, (_, old: string) => `\n${to}${old.slice(from.length)}`);
}
