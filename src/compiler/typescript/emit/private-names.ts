import ts from "typescript";
import { code, type Code } from "../syntax/code.ts";
import type { EmitContext } from "./context.ts";

/** The variable that holds the symbol for `#name`. An undeclared name is left for the engine to reject. */
export function privateKeyOf(context: EmitContext, name: ts.PrivateIdentifier): string {
  for (
    let owner = ts.findAncestor(name, ts.isClassLike);
    owner;
    owner = ts.findAncestor(owner.parent, ts.isClassLike)
  ) {
    const declared = owner.members
      .map((member) => member.name)
      .find(
        (one): one is ts.PrivateIdentifier =>
          one !== undefined && ts.isPrivateIdentifier(one) && one.text === name.text,
      );
    if (!declared) continue;
    const { privateKeys } = context;
    if (!privateKeys.has(declared)) privateKeys.set(declared, context.name(`private${privateKeys.size}`));
    return privateKeys.get(declared)!;
  }
  return name.text;
}

export function emitPrivateAccess(
  context: EmitContext,
  node: ts.PropertyAccessExpression,
  name: ts.PrivateIdentifier,
): Code {
  const key = privateKeyOf(context, name);
  const object = context.emit(node.expression);
  if (ts.isOptionalChain(node)) return code`${object}${node.questionDotToken ? "?." : ""}[${key}]`;
  return code`(${context.helper("withPrivate")}(${object}, ${key}))${{ node: name, code: `[${key}]` }}`;
}
