import ts from "typescript";
import type { Access } from "../../closures/scope-tree.ts";
import { originOf } from "../language/project.ts";
import { isCallee } from "../syntax/nodes.ts";
import { accessOn, hasPropertyWritten, isWritten } from "../syntax/targets.ts";

const MUTATING_METHOD =
  /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|delete|clear|set([A-Z]\w*)?)$/;

/** What the code around `node` does to the variable or field that it names. */
export function accessAt(node: ts.Node, checker: ts.TypeChecker): Access {
  if (isWritten(node)) return "write";
  return hasPropertyWritten(node) || callsMutator(node, checker) ? "mutate" : "read";
}

function callsMutator(node: ts.Node, checker: ts.TypeChecker): boolean {
  for (let access = accessOn(node); access; access = accessOn(access))
    if (ts.isPropertyAccessExpression(access) && MUTATING_METHOD.test(access.name.text) && isCallee(access))
      return originOf(checker.getSymbolAtLocation(access.name)) === "library";
  return false;
}
