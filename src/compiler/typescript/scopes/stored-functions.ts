import ts from "typescript";
import type { DelegateSite } from "../../closures/scope-tree.ts";
import { originOf } from "../language/project.ts";
import { isCallee, wrapped } from "../syntax/nodes.ts";
import type { Resolved } from "./context.ts";

const CALLING_METHODS =
  /^(map|flatMap|filter|forEach|reduce(Right)?|some|every|find(Last)?(Index)?|sort|toSorted|replace(All)?|from)$/;

/** Whether `node` is the callback of a built-in such as `map`, which calls it and drops it. */
export function isPassingCallback(node: ts.Node, { checker }: Resolved): boolean {
  const { parent } = node;
  if (!ts.isCallExpression(parent) || !ts.isPropertyAccessExpression(parent.expression)) return false;
  const { name } = parent.expression;
  const isCallback = parent.arguments[/^(replace|replaceAll|from)$/.test(name.text) ? 1 : 0] === node;
  return (
    isCallback && CALLING_METHODS.test(name.text) && originOf(checker.getSymbolAtLocation(name)) === "library"
  );
}

/** The delegates that are put somewhere, rather than only called or handed straight to Spark. */
export function storedFunctions(
  sites: readonly DelegateSite<ts.Node>[],
  handedOver: ReadonlySet<ts.Node>,
  resolved: Resolved,
): DelegateSite<ts.Node>[] {
  const goesOn = (node: ts.Node): boolean =>
    !isCallee(node) && !handedOver.has(wrapped(node)) && !isPassingCallback(node, resolved);
  return sites.filter(({ node }) => {
    const { parent } = wrapped(node);
    const variable = ts.isVariableDeclaration(parent) && resolved.bindings.get(parent.name);
    return variable ? variable.uses.some((use) => goesOn(use.node)) : goesOn(node);
  });
}
