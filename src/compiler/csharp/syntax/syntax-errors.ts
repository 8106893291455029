import type { Problem } from "../../../core/problem.ts";
import type { RangeMaker } from "../../../core/source-range.ts";
import { syntaxProblems } from "./problems.ts";
import type { SyntaxNode } from "./syntax-node.ts";

export function findSyntaxErrors(root: SyntaxNode, range: RangeMaker): Problem[] {
  const errors: Problem[] = [];
  root.walk((node) => {
    const place = { range: range(node.start, node.end) };
    if (node.type === "ERROR")
      errors.push(syntaxProblems.create("csharp-syntax", { text: node.text.slice(0, 30) }, place));
    else if (node.start === node.end && node !== root)
      errors.push(syntaxProblems.create("csharp-missing-token", { token: node.type }, place));
    else return true;
    return false;
  });
  return errors;
}
