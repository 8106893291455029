import { attempt, BindingFailure, fail, refuse, reject } from "../problems.ts";
import { nameOf, type SyntaxNode } from "../syntax/syntax-node.ts";
import {
  accessibilityOf,
  declareParameters,
  declareTypeParameters,
  type Evaluate,
  modifiersOf,
  parameterSyntax,
  refuseUnsupportedModifiers,
  resolveConstraints,
} from "./declaration-syntax.ts";
import { implicitMembers } from "./implicit-members.ts";
import { integerRange } from "./known-types.ts";
import { enumMember, plainMember } from "./library.ts";
import {
  type Accessor,
  type Constant,
  CONSTRUCTOR,
  type Definition,
  INDEXER,
  type Member,
  type Type,
} from "./model.ts";
import type { NameScope } from "./name-scope.ts";
import { resolveReturnType, resolveType } from "./resolve-type.ts";
import { selfType, VOID } from "./types.ts";
import { hasAttribute, initializerOf } from "../scopes/nodes.ts";

export const STATIC_CONSTRUCTOR = ".cctor";

interface Declaring {
  readonly owner: Definition;
  readonly names: NameScope;
  readonly evaluate: Evaluate;
}

type Declare = (node: SyntaxNode, declaring: Declaring) => Member | Member[];

const DECLARE: Readonly<Record<string, Declare>> = {
  field_declaration: declareFields,
  event_field_declaration: declareFields,
  property_declaration: declareProperty,
  indexer_declaration: declareProperty,
  method_declaration: declareMethod,
  constructor_declaration: declareMethod,
  operator_declaration: declareMethod,
  conversion_operator_declaration: declareMethod,
};

const NESTED_TYPE = /^(class|record|struct|interface|enum|delegate)_declaration$/;

export function declareMembers(
  owner: Definition,
  namesAt: (node: SyntaxNode) => NameScope,
  evaluate: Evaluate,
): Member[] {
  const members: Member[] = [];
  for (const declaration of owner.declarations) {
    const names = namesAt(declaration);
    const declaring = { owner, names, evaluate };
    const add = (node: SyntaxNode, declare: Declare): void =>
      void attempt(names.table.failures, () => members.push(...[declare(node, declaring)].flat()));
    if (owner.category === "enum") return declareEnumMembers(declaration, declaring);
    if (declaration.childOfType("parameter_list")) add(declaration, declareHeaderMethod);
    for (const node of declaration.child("body")?.namedChildren ?? [])
      if (!NESTED_TYPE.test(node.type)) add(node, DECLARE[node.type] ?? (() => refuse(node)));
  }
  return implicitMembers(owner, members);
}

function commonParts(
  node: SyntaxNode,
  { owner, names }: Declaring,
  kind: Member["kind"],
  name: string,
  type: Type,
): Member {
  refuseUnsupportedModifiers(node);
  const modifiers = modifiersOf(node);
  const isStatic = modifiers.has("static") || modifiers.has("const");
  if (owner.category === "interface" && isStatic && (modifiers.has("abstract") || modifiers.has("virtual")))
    refuse(node, "static abstract");
  const specifier = node.childOfType("explicit_interface_specifier")?.namedChildren[0];
  const explicitInterface = specifier && resolveType(names, specifier);
  if (explicitInterface && explicitInterface.kind !== "named") reject(specifier, "CS0538");
  const accessibility = accessibilityOf(modifiers, owner.category === "interface" ? "public" : "private");
  return {
    ...plainMember(owner, kind, name, type),
    modifiers,
    accessibility,
    isStatic,
    node,
    explicitInterface,
  };
}

/** Evaluates on first use, so that constants may refer to later ones. */
function lazyConstant(node: SyntaxNode, names: NameScope, compute: () => Constant): () => Constant {
  let state: "new" | "running" | "failed" | { value: Constant } = "new";
  return () => {
    if (state === "running") reject(node, "CS0110");
    if (state === "new") {
      state = "running";
      state = attempt(names.table.failures, () => ({ value: compute() })) ?? "failed";
    }
    if (state === "failed") throw new BindingFailure(node);
    return state.value;
  };
}

function declareFields(node: SyntaxNode, declaring: Declaring): Member[] {
  const { names, evaluate } = declaring;
  const declaration = node.childOfType("variable_declaration")!;
  const type = resolveType(names, declaration.child("type")!);
  return declaration.childrenOfType("variable_declarator").map((declarator) => {
    const name = nameOf(declarator.child("name") ?? reject(declarator, "CS1001"));
    const initializer = initializerOf(declarator);
    const field = { ...commonParts(node, declaring, "field", name, type), node: declarator };
    if (declaring.owner.category === "interface" && !field.isStatic) refuse(node);
    if (!node.has("const"))
      return { ...field, storage: { name, initializer, nonSerialized: hasAttribute(node, "NonSerialized") } };
    const compute = (): Constant => {
      const value = evaluate(names, initializer ?? reject(declarator, "CS0145"), type);
      return value === undefined ? fail(initializer!, "csharp-not-constant") : value;
    };
    return { ...field, constant: lazyConstant(declarator, names, compute) };
  });
}

function declareEnumMembers(declaration: SyntaxNode, { owner, names, evaluate }: Declaring): Member[] {
  const members: Member[] = [];
  const underlying = owner.underlying!();
  const { bits, signed } = integerRange(underlying)!;
  for (const node of declaration.child("body")?.namedChildren ?? []) {
    const [written, previous] = [node.child("value"), members.at(-1)];
    const compute = (): Constant => {
      if (written) return evaluate(names, written, underlying)!;
      const value = previous ? BigInt(previous.constant!() as number) + 1n : 0n;
      if (value >= 2n ** BigInt(signed ? bits - 1 : bits)) reject(node, "CS0543");
      return bits === 64 ? value : Number(value);
    };
    members.push({
      ...enumMember(owner, nameOf(node.child("name")), lazyConstant(node, names, compute)),
      node,
    });
  }
  return members;
}

function declareProperty(node: SyntaxNode, declaring: Declaring): Member {
  const { owner, names, evaluate } = declaring;
  const name = node.type === "indexer_declaration" ? INDEXER : nameOf(node.child("name"));
  const property = commonParts(node, declaring, "property", name, resolveType(names, node.child("type")!));
  const parameters = declareParameters(names, node.child("parameters"), evaluate);
  const accessors = node.child("accessors")?.namedChildren;
  if (!accessors) return { ...property, parameters, getter: { accessibility: property.accessibility, node } };
  const accessor = (...words: string[]): Accessor | undefined => {
    const found = accessors.find((one) => words.includes(one.child("name")?.text ?? ""));
    const accessibility = found && accessibilityOf(modifiersOf(found), property.accessibility);
    return accessibility && { accessibility, node: found, initOnly: found.child("name")!.text === "init" };
  };
  const [getter, setter] = [accessor("get"), accessor("set", "init")];
  if (accessors.length === 0 || accessors.length > [getter, setter].filter(Boolean).length)
    reject(node, "CS1014");
  const isAbstract =
    property.modifiers.has("abstract") || (owner.category === "interface" && !property.isStatic);
  const bodiless = accessors.find((one) => !one.child("body"));
  const initializer = node.child("value");
  if (!bodiless || isAbstract)
    return initializer ? reject(initializer, "CS8050") : { ...property, parameters, getter, setter };
  if (name === INDEXER || !getter || accessors.some((one) => one.child("body"))) reject(bodiless, "CS0501");
  const storage = {
    name: `<${name}>k__BackingField`,
    initializer,
    nonSerialized: hasAttribute(node, "NonSerialized"),
  };
  return { ...property, getter, setter, storage };
}

function methodName(node: SyntaxNode, owner: Definition): string {
  if (node.type === "conversion_operator_declaration")
    return `operator ${node.has("implicit") ? "implicit" : "explicit"}`;
  if (node.type === "operator_declaration")
    return node.has("checked") ? refuse(node) : `operator ${node.child("operator")!.text}`;
  const name = nameOf(node.child("name"));
  if (node.type === "method_declaration") return name;
  if (name !== owner.name) reject(node.child("name")!, "CS1520");
  return node.has("static") ? STATIC_CONSTRUCTOR : CONSTRUCTOR;
}

/** Also for a local function, which is a method that only its block can see. */
export function declareMethod(node: SyntaxNode, declaring: Declaring): Member {
  const { owner, evaluate } = declaring;
  refuseUnsupportedModifiers(node);
  const name =
    node.type === "local_function_statement" ? nameOf(node.child("name")) : methodName(node, owner);
  const typeParameters = declareTypeParameters(node);
  const names = declaring.names.inside({ typeParameters });
  resolveConstraints(names, node, typeParameters);
  const returns = node.child("returns") ?? node.child("type");
  const type = returns ? resolveReturnType(names, returns) : name === CONSTRUCTOR ? selfType(owner) : VOID;
  return {
    ...commonParts(node, declaring, "method", name, type),
    typeParameters,
    parameters: declareParameters(names, node.child("parameters"), evaluate),
    isExtension: parameterSyntax(node.child("parameters"))[0]?.isThis,
  };
}

/** A primary constructor, or the `Invoke` of a delegate type. */
function declareHeaderMethod(node: SyntaxNode, { owner, names, evaluate }: Declaring): Member {
  const parameters = declareParameters(names, node.childOfType("parameter_list"), evaluate);
  const method =
    owner.category === "delegate"
      ? plainMember(owner, "method", "Invoke", resolveReturnType(names, node.child("type")!))
      : plainMember(owner, "method", CONSTRUCTOR, selfType(owner));
  return { ...method, parameters, node, modifiers: new Set(["primary"]) };
}
