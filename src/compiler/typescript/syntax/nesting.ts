import ts from "typescript";
import { LIMITS } from "../../../core/limits.ts";

/** `a + b + c` and `else if` nest in the tree but not to the reader's eye, so their links count for less. */
const CHAIN_LINK_DEPTH = 0.5;

/** The first node past the nesting limit. Every later pass recurses, and relies on this one, which does not. */
export function findTooDeep(file: ts.SourceFile): ts.Node | null {
  const pending: [ts.Node, number][] = [[file, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, depth] = next;
    if (depth > LIMITS.sourceNesting) return node;
    ts.forEachChild(node, (child) => {
      const isLink = child.kind === node.kind && (ts.isBinaryExpression(node) || ts.isIfStatement(node));
      pending.push([child, depth + (isLink ? CHAIN_LINK_DEPTH : 1)]);
    });
  }
  return null;
}

/** TypeScript's parser and checker recurse without a limit. Firefox calls the overflow an `InternalError`. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack|too much recursion/.test(error.message);
}
