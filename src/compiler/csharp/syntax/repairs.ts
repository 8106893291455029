import type { SyntaxNode } from "./syntax-node.ts";

export function repairMisparses(root: SyntaxNode): void {
  void root;
}
