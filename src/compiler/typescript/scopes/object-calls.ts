import ts from "typescript";
import { lineageOf, type Method } from "../../closures/scope-tree.ts";
import { unwrapped, wrapped } from "../syntax/nodes.ts";
import type { Classes } from "./classes.ts";
import type { Resolved } from "./context.ts";
import type { LexicalScope } from "./lexical.ts";

/** A place that runs a class's code on an object other than `this`. */
export interface ObjectCall {
  readonly node: ts.Node;
  readonly scope: LexicalScope;
  readonly method: Method<ts.Node>;
}

/** Each `new Class()` and `object.method()`. They matter only for the statics that their code touches. */
export function objectCalls(resolved: Resolved, classes: Classes): ObjectCall[] {
  const hasStatics = [...classes.byNode.values()].some(({ fields }) => fields.some((one) => one.isStatic));
  if (!hasStatics) return [];
  const methods = [...classes.methods.values()].filter(({ thisVariable }) => thisVariable);
  const constructions = [...resolved.uses.values()].flatMap(({ node, scope, binding }) => {
    const owner = classes.byNode.get(binding.declaration);
    const { parent } = wrapped(node);
    if (!owner || !ts.isNewExpression(parent) || parent.expression !== wrapped(node)) return [];
    const lineage = lineageOf(owner);
    return methods
      .filter((method) => method.name === ".ctor" && lineage.includes(method.owner))
      .map((method) => ({ node, scope, method }));
  });
  const calls = [...resolved.calls].flatMap(([call, scope]) =>
    methodsCalledBy(call, methods, resolved).map((method) => ({ node: call, scope, method })),
  );
  return [...constructions, ...calls];
}

function methodsCalledBy(
  call: ts.CallExpression,
  methods: readonly Method<ts.Node>[],
  { checker, file }: Resolved,
): Method<ts.Node>[] {
  const callee = unwrapped(call.expression);
  if (!ts.isPropertyAccessExpression(callee) || callee.expression.kind === ts.SyntaxKind.ThisKeyword)
    return [];
  const namesakes = methods.filter(({ name }) => name === callee.name.text);
  const declarations = namesakes.length > 0 ? checker.getSymbolAtLocation(callee.name)?.declarations : [];
  const own = declarations?.filter((declaration) => declaration.getSourceFile() === file) ?? [];
  const exact = namesakes.filter(({ node }) => own.some((declaration) => declaration === node));
  // An interface's method, or an abstract one, may be any class's.
  return exact.length > 0 || own.length === 0 ? exact : namesakes;
}
