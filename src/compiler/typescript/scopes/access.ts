import ts from "typescript";
import type { Access } from "../../closures/scope-tree.ts";
import { originOf } from "../language/project.ts";
import { findAll, isCallee, wrapped } from "../syntax/nodes.ts";
import { accessOn, hasPropertyWritten, isWritten } from "../syntax/targets.ts";

const MUTATING_METHOD =
  /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|delete|clear|set([A-Z]\w*)?)$/;

/** What the code around `node` does to the variable or field that it names. */
export function accessAt(node: ts.Node, checker: ts.TypeChecker): Access {
  if (isWritten(node)) return "write";
  return isChanged(node, checker) ? "mutate" : "read";
}

function isChanged(node: ts.Node, checker: ts.TypeChecker): boolean {
  if (hasPropertyWritten(node)) return true;
  for (let access = accessOn(node); access; access = accessOn(access)) {
    if (!ts.isPropertyAccessExpression(access) || !isCallee(access)) continue;
    const { text } = access.name;
    const isSuspect =
      MUTATING_METHOD.test(text) || text === "get" || methodNamesIn(node.getSourceFile()).has(text);
    const symbol = isSuspect ? checker.getSymbolAtLocation(access.name) : undefined;
    if (originOf(symbol) !== "library")
      return symbol?.declarations?.some((method) => changesThis(method, checker)) ?? false;
    // What a Map's `get` gives is part of the Map.
    return text === "get" ? isChanged(wrapped(access).parent, checker) : MUTATING_METHOD.test(text);
  }
  return false;
}

const methodNames = new WeakMap<ts.SourceFile, ReadonlySet<string>>();

/** Spares the checker the calls that can only be of the library's methods. */
function methodNamesIn(file: ts.SourceFile): ReadonlySet<string> {
  if (!methodNames.has(file))
    methodNames.set(file, new Set(findAll(file, ts.isMethodDeclaration).map(({ name }) => name.getText())));
  return methodNames.get(file)!;
}

const changers = new WeakMap<ts.Node, boolean>();

function changesThis(method: ts.Node, checker: ts.TypeChecker): boolean {
  if (!ts.isMethodDeclaration(method) || !method.body) return false;
  if (!changers.has(method)) {
    // A method that calls itself changes nothing by that.
    changers.set(method, false);
    const isThis = (node: ts.Node): node is ts.ThisExpression => node.kind === ts.SyntaxKind.ThisKeyword;
    changers.set(
      method,
      findAll(method.body, isThis).some((self) => isChanged(self, checker)),
    );
  }
  return changers.get(method)!;
}
