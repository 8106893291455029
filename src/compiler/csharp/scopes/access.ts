import type { Access } from "../../closures/scope-tree.ts";
import type { SyntaxNode } from "../syntax/syntax-node.ts";
import { isCalled, simpleName } from "./nodes.ts";

const ALWAYS_MUTATES =
  /^(Add|TryAdd|GetOrAdd|AddOrUpdate|AddRange|Clear|Enqueue|(Try)?Dequeue|Push|(Try)?Pop|RemoveAt|RemoveAll|AppendLine|AppendFormat)$/;
/** On strings and sequences these give a new value, so they count only where that value is dropped. */
const MUTATES_AS_STATEMENT =
  /^(Append|Insert|InsertRange|Remove|RemoveRange|Replace|Reverse|Sort|(Union|Except|Intersect)With)$/;

/** What the code around `node` does to the variable or member that it names. */
export function accessOf(node: SyntaxNode): Access {
  if (isWritten(node)) return "write";
  for (let part = node; part.parent?.children[0] === part && isPath(part.parent); part = part.parent) {
    const path = part.parent;
    if (isWritten(path)) return "mutate";
    if (!isCalled(path)) continue;
    const method = simpleName(path);
    const isDropped =
      path.ancestor((outer) => !isPath(outer) && outer.type !== "invocation_expression")?.type ===
      "expression_statement";
    return ALWAYS_MUTATES.test(method) || (isDropped && MUTATES_AS_STATEMENT.test(method))
      ? "mutate"
      : "read";
  }
  return "read";
}

export function isPath({ type }: SyntaxNode): boolean {
  return /^(member|element|conditional)_access_expression$/.test(type);
}

function isWritten(node: SyntaxNode): boolean {
  const { parent, field } = node;
  switch (parent?.type) {
    case "assignment_expression":
      return field === "left";
    case "prefix_unary_expression":
    case "postfix_unary_expression":
      return parent.has("++") || parent.has("--");
    case "parenthesized_expression":
      return isWritten(parent);
    case "argument":
      return (
        parent.has("out") ||
        parent.has("ref") ||
        (parent.parent?.type === "tuple_expression" && isWritten(parent.parent))
      );
    default:
      return false;
  }
}
