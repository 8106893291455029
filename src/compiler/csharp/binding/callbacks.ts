import { type Code, js } from "../emit/code.ts";
import type { Routine } from "../emit/routine.ts";
import { argumentsOf, receiverOf, simpleName } from "../scopes/nodes.ts";
import type { Value } from "../semantics/value.ts";
import { delegateSignature } from "../symbols/hierarchy.ts";
import type { Member } from "../symbols/model.ts";
import type { SyntaxNode } from "../syntax/syntax-node.ts";
import type { Context } from "./context.ts";

const TAKES_EVERY_ITEM = /^(ToList|ToArray|ToHashSet|Sum|Average|Min|Max)$/;

/** Then nobody can tell whether the sequence that `call` gives was computed ahead. */
function isUsedUpAtOnce(call: SyntaxNode): boolean {
  const { parent: access } = call;
  if (!access?.parent || receiverOf(access) !== call || access.parent.type !== "invocation_expression")
    return false;
  return TAKES_EVERY_ITEM.test(simpleName(access)) && argumentsOf(access.parent).length === 0;
}

/** Whether this call of a library method has a version that waits for the delegates that it is given. */
export function letsCallbacksWait({ library }: Member, call: SyntaxNode): boolean {
  const member = library?.member;
  return member?.runWaiting !== undefined && (!member.isDeferred || isUsedUpAtOnce(call));
}

/** `waiting` if one of the callbacks can reach a Spark action and the caller can wait. */
export function callWithCallbacks(
  { unit, frame }: Context,
  node: SyntaxNode,
  callbacks: readonly Value[],
  plain: Code,
  waiting: Code,
): Code {
  const routines = callbacks.map(({ routine, type }): Routine => {
    const callee = routine ?? unit.delegatesTaking(delegateSignature(type)!.parameters.length);
    callee.callers.push({ routine: frame.routine, node: routine && node });
    return callee;
  });
  return (canWait) => (canWait && routines.some(({ waits }) => waits) ? js`(await ${waiting})` : plain);
}
