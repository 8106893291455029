import { assign, at, call, type Code, js, statements } from "../emit/code.ts";
import { TARGET } from "../emit/descriptors.ts";
import { familyOf, libraryMember, type Part, typeCode } from "../emit/library.ts";
import { storageCode } from "../emit/representation.ts";
import type { Routine } from "../emit/routine.ts";
import { bindArguments, passArguments } from "../binding/arguments.ts";
import { bindInitializer } from "../binding/arrays.ts";
import { bindStatements } from "../binding/blocks.ts";
import { bindBody, bindDeclaredBody, openFunction } from "../binding/bodies.ts";
import { enterScopes, scopesAt } from "../binding/closures.ts";
import { Context } from "../binding/context.ts";
import { chooseConstructor } from "../binding/creation.ts";
import { Frame, type FrameOptions } from "../binding/frame.ts";
import { readTypeArguments } from "../binding/functions.ts";
import { invoke } from "../binding/invoke.ts";
import { memberValue, staticFields } from "../binding/members.ts";
import { capturedParameters } from "../binding/primary-parameters.ts";
import type { Unit } from "../binding/unit.ts";
import { thisValue } from "../binding/variables.ts";
import { checkFlow } from "../flow/flow.ts";
import { attempt, refuse, reject } from "../problems.ts";
import type { Value } from "../semantics/value.ts";
import { baseClass } from "../symbols/hierarchy.ts";
import { STRING } from "../symbols/known-types.ts";
import {
  CONSTRUCTOR,
  type Definition,
  type Member,
  type Parameter,
  type TypeParameter,
} from "../symbols/model.ts";
import { STATIC_CONSTRUCTOR } from "../symbols/source-members.ts";
import { arrayOf, selfType, VOID } from "../symbols/types.ts";
import type { SyntaxNode } from "../syntax/syntax-node.ts";
import { isCopyConstructor } from "../symbols/implicit-members.ts";

// A member becomes a JavaScript function. It takes its object, its arguments, the type's type arguments if it is
// static, and last its own.

interface Opening extends Pick<FrameOptions, "body" | "isStatic" | "initializes"> {
  readonly routine: Routine;
  readonly owner: Definition;
  readonly node: SyntaxNode;
  readonly typeParameters?: readonly TypeParameter[];
}

export function openMember(unit: Unit, { owner, node, typeParameters = [], ...options }: Opening): Context {
  const frame = new Frame({
    ...options,
    failures: unit.failures,
    typeParameters: [...owner.typeParameters, ...typeParameters],
  });
  return new Context(unit, unit.types.namesAt(node).inside({ typeParameters }), { frame, names: new Map() });
}

export function finishMember({ frame, owner }: Context, parameters: readonly Code[], body: Code): void {
  const known = frame.isStatic ? [] : owner!.typeParameters;
  frame.prologue.unshift(readTypeArguments(known, familyOf(owner!)));
  const types = frame.typeParameters.slice(known.length).map(typeCode);
  frame.routine.code = frame.wrap([...(frame.isStatic ? [] : [TARGET]), ...parameters, ...types], body);
}

export function selfValue({ owner }: Context, node: SyntaxNode): Value {
  return { node, type: selfType(owner!), code: TARGET, inPlace: TARGET, isNeverNull: true };
}

function reportFlow(
  { unit }: Context,
  declaration: SyntaxNode,
  bodies: readonly SyntaxNode[],
  mistakesBefore: number,
): void {
  if (unit.failures.length === mistakesBefore)
    unit.failures.push(...checkFlow(unit, declaration, bodies, (variable) => unit.mustBeAssigned(variable)));
}

/** A static constructor runs before the first static method or constructor of its type does. */
function startType(context: Context): Code {
  const owner = context.owner!;
  return owner.members().some(({ name }) => name === STATIC_CONSTRUCTOR)
    ? statements([staticFields(context, selfType(owner))])
    : "";
}

/** A method, an operator or an accessor. */
export function bindMethod(
  unit: Unit,
  member: Member,
  part: Part,
  declaration: SyntaxNode,
  body: SyntaxNode,
): void {
  const { owner, isStatic, typeParameters } = member;
  const mistakes = unit.failures.length;
  const initializes =
    member.name === STATIC_CONSTRUCTOR
      ? "static"
      : part === "set" && member.setter?.initOnly
        ? "init-only"
        : undefined;
  const routine = unit.routineOf(member, part);
  const context = openMember(unit, {
    routine,
    owner,
    node: declaration,
    typeParameters,
    isStatic,
    initializes,
    body: unit.closures.methodAt.get(declaration),
  });
  const value: Parameter[] = part === "set" ? [{ name: "value", type: member.type }] : [];
  const parameters = openFunction(context, [...member.parameters, ...value]);
  const name = declaration.child("name") ?? declaration.children[0];
  const code = bindDeclaredBody(context, name, body, parameters, part === "set" ? VOID : member.type);
  finishMember(context, parameters, [isStatic && !initializes ? startType(context) : "", code]);
  reportFlow(context, declaration, [body], mistakes);
}

/** The accessors of an automatic property, for the calls that cannot go straight to its field. */
export function bindAutomaticProperty(unit: Unit, member: Member): void {
  const field = storageCode(TARGET, member);
  unit.routineOf(member, "get").code = js`(${TARGET}) { return ${field}; }`;
  if (member.setter) unit.routineOf(member, "set").code = js`(${TARGET}, value) { ${field} = value; }`;
}

function initializeField(context: Context, member: Member): Code {
  const node = member.storage!.initializer!;
  const inner = context.nested().with({ lacksThis: true });
  const holder = member.isStatic ? staticFields(context, selfType(member.owner)) : TARGET;
  // Braces are no expression, so nothing else enters their scope.
  const scopes = node.type === "initializer_expression" ? enterScopes(inner, scopesAt(inner, node)) : [];
  const value = attempt(context.frame.failures, () => bindInitializer(inner, node, member.type));
  return value ? at(node, statements([...scopes, assign(storageCode(holder, member), value.code)])) : "";
}

function initialized(owner: Definition, isStatic: boolean): Member[] {
  return owner.members().filter((member) => member.storage?.initializer && member.isStatic === isStatic);
}

/** The field initializers as a function of their own, if there are any. */
export function bindInitializers(unit: Unit, owner: Definition, isStatic: boolean): Routine | undefined {
  const members = initialized(owner, isStatic);
  if (members.length === 0) return undefined;
  const routine = unit.addRoutine("initialize");
  const parts = members.map((member) => {
    const node = member.storage!.initializer!;
    return { member, node, body: unit.closures.scopesAt.get(node)?.[0].method };
  });
  const opening = {
    routine,
    owner,
    isStatic,
    body: parts[0].body,
    initializes: isStatic ? "static" : "instance",
  } as const;
  const context = openMember(unit, { ...opening, node: parts[0].node });
  const code = parts.map(({ member, node }) =>
    initializeField(new Context(unit, unit.types.namesAt(node), context.locals), member),
  );
  finishMember(context, [], code);
  return routine;
}

function callConstructor(
  outer: Context,
  node: SyntaxNode,
  list: SyntaxNode | undefined,
  isOwn: boolean,
): Code {
  const context = outer.with({ lacksThis: true });
  const self = selfType(context.owner!);
  const type = isOwn ? self : baseClass(self)!;
  if (!isOwn && !list && /^System\.(Object|ValueType)$/.test(type.definition.id)) return "";
  const scopes = list ? enterScopes(context, scopesAt(context, list)) : [];
  const given = bindArguments(context, list);
  const match = chooseConstructor(context, node, type, given);
  const { setup, values } = passArguments(context, node, match, given);
  const { member } = match.use;
  if (member.library && !member.library.member.initialize) refuse(node);
  if (context.unit.routineOf(member) === context.frame.routine) reject(node, "CS0516");
  const code = member.library
    ? call(libraryMember(member, "initialize"), TARGET, ...values)
    : invoke(context, node, match.use, "run", { code: TARGET, isNeverNull: true }, values);
  return statements([...scopes, ...setup, code]);
}

/** Stores the parameters of a primary constructor that became fields or properties. */
function storeParameters(context: Context, constructor: Member): Code {
  const { unit, locals } = context;
  const { owner, node } = constructor;
  const captured = capturedParameters(unit, owner);
  const stored = [...captured, ...owner.members().filter(({ modifiers }) => modifiers.has("positional"))];
  const steps = stored.map((member) =>
    assign(storageCode(TARGET, member), (locals.names.get(member.name)!.use(context, node!) as Value).code),
  );
  for (const member of captured) {
    const use = (inner: Context, at: SyntaxNode): Value => {
      const self = inner.frame.parent
        ? thisValue(inner.with({ lacksThis: false }), at)
        : selfValue(inner, at);
      return memberValue(inner, at, { member, owner: selfType(owner), typeArguments: [] }, self);
    };
    locals.names.set(member.name, { type: member.type, use });
  }
  return statements(steps);
}

export function bindConstructor(unit: Unit, member: Member, initializers: Routine | undefined): void {
  const { owner } = member;
  const node = member.node ?? owner.declarations[0];
  const mistakes = unit.failures.length;
  const isPrimary = member.modifiers.has("primary");
  const isImplicit = member.modifiers.has("synthesized");
  const routine = unit.routineOf(member);
  const context = openMember(unit, {
    routine,
    owner,
    node,
    initializes: "instance",
    body: isImplicit ? undefined : unit.closures.methodAt.get(node),
  });
  const parameters = openFunction(context, member.parameters);
  const bases = isPrimary ? node.childOfType("base_list") : undefined;
  const chained = isImplicit
    ? undefined
    : (node.childOfType("constructor_initializer") ??
      bases?.childOfType("primary_constructor_base_type") ??
      bases);
  const isOwn = chained?.has("this") ?? false;
  if (
    !isOwn &&
    !isPrimary &&
    !isImplicit &&
    owner.members().some(({ name, modifiers }) => name === CONSTRUCTOR && modifiers.has("primary")) &&
    !isCopyConstructor(member)
  )
    reject(node.child("name")!, "CS8862");
  const steps: Code[] = [startType(context)];
  if (isPrimary)
    steps.push(
      storeParameters(context, member),
      initialized(owner, false).map((field) => initializeField(context, field)),
    );
  else if (
    initializers &&
    !isOwn &&
    !isCopyConstructor(member) &&
    !(isImplicit && owner.category === "struct")
  )
    steps.push(statements([context.frame.call(node, initializers, [TARGET])]));
  steps.push(
    callConstructor(
      context,
      chained ?? node.child("name") ?? node,
      chained?.childOfType("argument_list"),
      isOwn,
    ),
  );
  const body = isPrimary || isImplicit ? undefined : (node.child("body") ?? reject(node, "CS0501"));
  if (body)
    steps.push(
      body.type === "block" ? "" : statements(enterScopes(context, scopesAt(context, body))),
      bindBody(context, body),
    );
  finishMember(context, parameters, steps);
  if (body) reportFlow(context, node, [body], mistakes);
}

export function bindTopLevel(unit: Unit): Routine {
  const { root } = unit.syntax;
  const mistakes = unit.failures.length;
  const routine = unit.addRoutine("Main");
  const [owner] = unit.types.namesAt(root).types;
  const context = openMember(unit, {
    routine,
    owner,
    node: root,
    isStatic: true,
    body: unit.closures.methodAt.get(root),
  });
  const parameters = openFunction(context, [{ name: "args", type: arrayOf(STRING) }]);
  const nodes = root.childrenOfType("global_statement").flatMap(({ namedChildren }) => namedChildren);
  finishMember(context, parameters, attempt(unit.failures, () => bindStatements(context, nodes)) ?? "");
  reportFlow(context, root, nodes, mistakes);
  return routine;
}
