import ts from "typescript";
import { parameterProperties } from "../scopes/classes.ts";
import { bodyOf, type LexicalScope } from "../scopes/lexical.ts";
import { code, copyOf, joined, type Code } from "../syntax/code.ts";
import { runtimeName } from "../syntax/names.ts";
import { baseClassOf, isCallee, isFunctionNode, isStatic, isTypeOnly, keyOf } from "../syntax/nodes.ts";
import { propertyAccess, quoted, type EmitContext } from "./context.ts";
import { assignParameterProperties, emitBody, emitMethod } from "./functions.ts";
import { privateNameOf } from "./private-names.ts";
import { asStatements, createHolders } from "./scope-entry.ts";
import { emitUse, storedAt } from "./variables.ts";

type TypeNode = ts.ClassLikeDeclaration | ts.EnumDeclaration;

/** Lifts a class or an enum out of its place, so that an executor can define it without `Main`. */
export function emitType(context: EmitContext, node: TypeNode): Code {
  const assembly = context.name("assembly");
  const { index, passed } = context.lift(context.types, node, (ownIndex) => {
    const scope = context.scopeOf(node);
    const self = storedAt(context, scope.bindings[0]);
    const register = (value: string): string => `${self} = ${assembly}.register(${ownIndex}, ${value});`;
    const definition = ts.isEnumDeclaration(node)
      ? code`${register("{}")} ${enumMembers(context, node, self)} return ${self};`
      : code`return ${classExpression(context, node, register("this"))};`;
    return code`{ ${asStatements(createHolders(context, scope))}${definition} }`;
  });
  const evaluation = code`(${assembly}.define(${joined([String(index), ...passed])}))`;
  if (ts.isClassExpression(node)) return evaluation;
  const binding = node.name && context.analysis.bindings.get(node.name);
  return code`${binding ? `${storedAt(context, binding)} = ` : ""}${evaluation};`;
}

function enumMembers(context: EmitContext, node: ts.EnumDeclaration, self: string): Code {
  let next = "0";
  return node.members.map(({ name, initializer }) => {
    const stored = storedAt(context, context.analysis.bindings.get(name)!);
    const value = initializer ? context.emit(initializer) : next;
    next = `${stored} + 1`;
    return code`\n${stored} = ${context.helper("addEnumMember")}(${self}, ${quoted(keyOf(name) ?? "")}, ${value});`;
  });
}

function classExpression(context: EmitContext, node: ts.ClassLikeDeclaration, registration: string): Code {
  const name = runtimeName(node);
  const base = baseClassOf(node);
  const members = [
    `static { ${registration} }`,
    ...parameterProperties(node).map((parameter) => `${parameter.name.text};`),
    ...node.members
      .filter((member) => !isTypeOnly(member))
      .map((member) => ({
        node: member,
        code: [isStatic(member) ? "static " : "", emitMember(context, member)],
      })),
  ];
  const heritage = base ? code`extends ${context.emit(base)} ` : "";
  return code`({ ${quoted(name)}: class ${heritage}{\n${joined(members, "\n")}\n} })${propertyAccess(name)}`;
}

function emitMember(context: EmitContext, node: ts.ClassElement): Code {
  if (ts.isClassStaticBlockDeclaration(node)) {
    const scope = context.scopeOf(node);
    return code`{ ${asStatements(createHolders(context, scope))}${emitBody(context, scope, node.body)} }`;
  }
  if (ts.isPropertyDeclaration(node)) return emitField(context, node);
  if (!isFunctionNode(node)) return ";";
  if (!node.name) return emitMethod(context, node, "constructor");
  const key = ts.isPrivateIdentifier(node.name)
    ? `[${privateNameOf(context, node.name).variable}]`
    : context.emit(node.name);
  return emitMethod(context, node, key);
}

function emitField(context: EmitContext, node: ts.PropertyDeclaration): Code {
  const { name, initializer } = node;
  let value = initializer ? context.emit(initializer) : "void 0";
  const entry = initializer ? createHolders(context, context.scopeOf(node)) : [];
  if (entry.length > 0) value = code`(() => { ${asStatements(entry)}return (${value}); })()`;
  if (!ts.isPrivateIdentifier(name)) return code`${context.emit(name)} = ${value};`;
  const { variable } = privateNameOf(context, name);
  return code`#${variable} = void new ${variable}(this, ${value});`;
}

/** The object exists only once `super(…)` returns. Closures that link to it get it then. */
export function emitSuperCall(context: EmitContext, node: ts.SuperCall): Code {
  const call = code`super(${joined(node.arguments.map(context.emit))})`;
  const use = context.analysis.uses.get(node.expression)!;
  const owner = use.binding.scope.node;
  if (!ts.isConstructorDeclaration(owner)) return call;
  const links = context.storage.placeOf(use.binding) ? [storedAt(context, use.binding)] : [];
  for (let scope: LexicalScope | null = use.scope; scope && scope.kind !== "type"; scope = scope.parent)
    for (const holder of context.storage.holdersOf(scope))
      for (const field of holder.closure?.fields ?? [])
        if (field.kind === "this") links.push(context.reach(holder) + propertyAccess(field.name));
  const properties = assignParameterProperties(context, owner.parent).map(({ value }) => value);
  return code`(${joined([call, ...links.map((link) => `${link} = this`), ...properties, "this"])})`;
}

export function emitSuper(context: EmitContext, node: ts.Node): Code {
  const use = context.analysis.uses.get(node)!;
  const member = use.binding.scope;
  if (bodyOf(use.scope) === member) return copyOf(node, context.emit);
  const home = storedAt(context, member.parent!.bindings[0]) + (isStatic(member.node) ? "" : ".prototype");
  return code`(${context.helper("inherited")}(${home}, ${emitUse(context, use)}, ${String(isCallee(node.parent))}))`;
}
