import { at, type Code, sequence } from "../emit/code.ts";
import { fail, ForeignFailure } from "../problems.ts";
import { scopeProblems } from "../scopes/problems.ts";
import { failOverload } from "../semantics/overload-failure.ts";
import { type Match, type Resolution, resolveOverload } from "../semantics/overloads.ts";
import type { Argument, Value } from "../semantics/value.ts";
import { derivesFrom, findMembers, ownMembers } from "../symbols/hierarchy.ts";
import type { MemberUse, NamedType, Type } from "../symbols/model.ts";
import {
  display,
  displaySignature,
  isCategory,
  isValueType,
  NONE,
  selfType,
  typeIn,
} from "../symbols/types.ts";
import type { SyntaxNode } from "../syntax/syntax-node.ts";
import { passArguments } from "./arguments.ts";
import { callWithCallbacks, letsCallbacksWait } from "./callbacks.ts";
import { type Context, isValue, type MethodGroup } from "./context.ts";
import { callLocalFunction } from "./functions.ts";
import { invokeDelegate, invokeOn } from "./invoke.ts";
import { canUse, failUnknownMember } from "./members.ts";
import { keep } from "./values.ts";
import { hasThis, thisValue } from "./variables.ts";

/** The static classes whose extension methods are visible, in groups from the nearest on. */
export function extensionClasses({ names }: Context): NamedType[][] {
  const imports = names.staticImports();
  return names.visibleNamespaces().map((namespaces, layer) => {
    const types = [...new Set(namespaces)].flatMap((namespace) => names.table.staticClassesIn(namespace));
    return [...new Set([...types, ...imports[layer].map(({ definition }) => definition)])].map(selfType);
  });
}

export function extensionMethods(context: Context, name: string): MemberUse[][] {
  return extensionClasses(context)
    .map((types) =>
      types
        .flatMap((type) => ownMembers(type, name))
        .filter((use) => use.member.isExtension && canUse(context, use)),
    )
    .filter(({ length }) => length > 0);
}

export interface Choice {
  readonly match: Match;
  /** With the receiver of an extension method first. */
  readonly values: readonly Argument[];
  readonly isExtension: boolean;
}

interface Attempt {
  readonly candidates: readonly MemberUse[];
  readonly values: readonly Argument[];
  readonly resolution: Resolution;
  readonly isExtension: boolean;
}

function attemptsAt(context: Context, group: MethodGroup, given: readonly Argument[]): Attempt[] {
  const { receiver, typeArguments } = group;
  const attempt = (
    methods: readonly MemberUse[],
    values: readonly Argument[],
    isExtension: boolean,
  ): Attempt => {
    const candidates = methods
      .filter(
        ({ member }) => typeArguments.length === 0 || member.typeParameters.length === typeArguments.length,
      )
      .map((use) => ({ ...use, typeArguments }));
    return { candidates, values, isExtension, resolution: resolveOverload(candidates, values, isExtension) };
  };
  const isOnValue = receiver !== undefined && isValue(receiver);
  const suits = ({ member }: MemberUse): boolean =>
    receiver ? member.isStatic !== isOnValue : member.isStatic || hasThis(context);
  const suitable = group.candidates.filter(suits);
  const attempts = [attempt(suitable, given, false)];
  const isSettled = (): boolean => attempts.at(-1)!.resolution.applicable.length > 0;
  if (isOnValue && !receiver.isBase && !isSettled())
    for (const methods of extensionMethods(context, group.name))
      if (!isSettled()) attempts.push(attempt(methods, [{ value: receiver }, ...given], true));
  if (!isSettled() && suitable.length < group.candidates.length)
    attempts.push(attempt(group.candidates, given, false));
  return attempts;
}

/** Undefined unless one method is the best. */
export function tryChoose(
  context: Context,
  group: MethodGroup,
  given: readonly Argument[],
): Choice | undefined {
  const { resolution, values, isExtension } = attemptsAt(context, group, given).at(-1)!;
  return resolution.best && { match: resolution.best, values, isExtension };
}

/** False for extension methods that are meant for some other type. */
function acceptsReceiver({ isExtension, resolution: { failed } }: Attempt): boolean {
  const wasInferred = (type: Type): boolean => type.kind !== "named" || !type.arguments.includes(NONE);
  return (
    !isExtension ||
    failed.length === 0 ||
    failed.some(({ mismatch, types }) => mismatch !== 0 && wasInferred(types[0]))
  );
}

export function choose(
  context: Context,
  node: SyntaxNode,
  group: MethodGroup,
  given: readonly Argument[],
): Choice {
  const attempts = attemptsAt(context, group, given);
  const last = attempts.at(-1)!;
  if (last.resolution.best)
    return { match: last.resolution.best, values: last.values, isExtension: last.isExtension };
  const { name, nameNode, receiver } = group;
  const possible = attempts.filter((attempt) => attempt.candidates.length > 0 && acceptsReceiver(attempt));
  const closest =
    last.resolution.applicable.length > 1
      ? last
      : (possible.find(({ resolution }) => resolution.failed.length > 0) ?? possible[0]);
  if (closest) {
    context.sight(nameNode, { use: closest.candidates[0] });
    failOverload(node, closest.candidates, closest.values, closest.resolution, closest.isExtension);
  }
  const [other] =
    group.typeArguments.length > 0 ? [...group.candidates, ...extensionMethods(context, name).flat()] : [];
  if (other) fail(nameNode, "csharp-type-arguments", { name, signature: displaySignature(other) });
  return failUnknownMember(nameNode, receiver!.type, name);
}

/** The object that `use` is used on: the one before the dot, or else `this`. */
export function receiverFor(
  context: Context,
  node: SyntaxNode,
  use: MemberUse,
  written: MethodGroup["receiver"],
): Value | undefined {
  const { name, isStatic, owner } = use.member;
  if (written && isValue(written))
    return isStatic ? fail(node, "csharp-needs-type", { name, type: display(use.owner) }) : written;
  if (isStatic) return undefined;
  if (written || !hasThis(context) || !derivesFrom(context.owner!, owner))
    fail(node, "csharp-needs-instance", { name });
  return thisValue(context, node);
}

export function callGroup(
  context: Context,
  node: SyntaxNode,
  group: MethodGroup,
  given: readonly Argument[],
): Value {
  const { match, values: all, isExtension } = choose(context, node, group, given);
  const { use } = match;
  context.sight(group.nameNode, { use, isLocal: group.local !== undefined });
  // The plan has this function capture `this`, which .NET would not ship.
  if (
    use.member.isStatic &&
    context.frame.parent &&
    context.unit.closures.survey.undecidedCalls.has(group.node)
  )
    throw new ForeignFailure(group.node, {
      ...scopeProblems.create("uncertain-overload", { name: group.name }),
      severity: "error",
    });
  let receiver =
    isExtension || group.local ? undefined : receiverFor(context, group.nameNode, use, group.receiver);
  const canWait = letsCallbacksWait(use.member, node);
  const { setup, values, callbacks } = passArguments(context, node, match, all, canWait);
  const steps: Code[] = [];
  if (receiver && setup.length > 0 && !isValueType(receiver.type))
    receiver = { ...receiver, place: undefined, code: keep(context, steps, receiver.code) };
  const site =
    group.nameNode.end > node.end || group.nameNode.start < node.start
      ? node
      : spanFrom(group.nameNode, node);
  let code: Code;
  if (group.local) code = at(node, callLocalFunction(context, node, group.local, values, use.typeArguments));
  else if (isCategory(use.owner, "delegate")) code = invokeDelegate(context, node, receiver!.code, values);
  else code = invokeOn(context, site, use, "run", receiver, values);
  if (canWait)
    code = callWithCallbacks(
      context,
      site,
      callbacks,
      code,
      invokeOn(context, site, use, "runWaiting", receiver, values),
    );
  return { node, type: typeIn(use), code: sequence(...steps, ...setup, code) };
}

/** In a chain of calls, an error points at the one that failed. */
function spanFrom(name: SyntaxNode, call: SyntaxNode): SyntaxNode {
  return Object.assign(Object.create(call) as SyntaxNode, { start: name.start });
}

/** A method that the language itself asks for, such as `Add` or `Select`. */
export function methodsOf(
  context: Context,
  node: SyntaxNode,
  receiver: NonNullable<MethodGroup["receiver"]>,
  name: string,
): MethodGroup {
  const candidates = findMembers(receiver.type, name).filter(
    (use) => use.member.kind === "method" && canUse(context, use),
  );
  // A node of its own, so that the editor does not take `node` for the method's name.
  return {
    kind: "methods",
    node,
    nameNode: Object.create(node) as SyntaxNode,
    name,
    typeArguments: [],
    candidates,
    receiver,
  };
}

export function callMethod(
  context: Context,
  node: SyntaxNode,
  receiver: NonNullable<MethodGroup["receiver"]>,
  name: string,
  ...values: Value[]
): Value {
  return callGroup(
    context,
    node,
    methodsOf(context, node, receiver, name),
    values.map((value) => ({ value })),
  );
}
