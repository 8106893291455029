import { type Code, js, type Name } from "../emit/code.ts";
import { run } from "../emit/library.ts";
import { isMutableStruct } from "../emit/representation.ts";
import { BindingFailure, excerpt, fail, refuse, reject } from "../problems.ts";
import type { Variable } from "../scopes/model.ts";
import type { Value } from "../semantics/value.ts";
import type { Parameter, Type } from "../symbols/model.ts";
import { isPrimitive } from "../symbols/known-types.ts";
import {
  definitionOf,
  isCategory,
  isReferenceType,
  isValueType,
  nullableValue,
  selfType,
} from "../symbols/types.ts";
import { nameOf, type SyntaxNode } from "../syntax/syntax-node.ts";
import { TARGET } from "../emit/descriptors.ts";
import { reachThis, reachVariable } from "./closures.ts";
import type { Context } from "./context.ts";
import type { Frame } from "./frame.ts";
import { resultOf, variableValue } from "./values.ts";

interface Traits {
  readonly isReadOnly?: boolean;
  readonly isReference?: boolean;
}

export function checkCapture(from: Frame, home: Frame | undefined, node: SyntaxNode): void {
  for (let frame = from; frame !== home && frame.parent; frame = frame.parent)
    if (frame.isStatic) reject(node, "CS8820");
}

export function variableLocal(
  { frame, unit }: Context,
  variable: Variable | undefined,
  name: Name,
  type: Type,
  { isReadOnly, isReference }: Traits = {},
): { readonly type: Type; use(context: Context, node: SyntaxNode): Value } {
  if (variable) frame.variables.set(variable, { type, name });
  if (
    variable &&
    isCategory(type, "struct") &&
    !isPrimitive(type) &&
    !nullableValue(type) &&
    mayBeFilledIn(unit, variable, type)
  )
    unit.structVariables.add(variable);
  const use = (context: Context, node: SyntaxNode): Value => {
    const isCaptured = context.frame !== frame;
    if (isCaptured && isReference) reject(node, "CS1628");
    checkCapture(context.frame, frame, node);
    const field = variable && reachVariable(context, node, variable);
    const code: Code = field ?? (isCaptured ? refuse(node) : isReference ? js`${name}.value` : name);
    const value = variableValue(node, type, code);
    if (!isReadOnly) return value;
    return variable?.kind === "parameter"
      ? resultOf(value)
      : { ...value, place: { ...value.place!, isReadOnly } };
  };
  return { type, use };
}

/** Gives the variable as the target of its first assignment. */
export function declareVariable(context: Context, node: SyntaxNode, type: Type, traits?: Traits): Value {
  const variable = context.unit.closures.variableAt.get(node);
  const name = context.frame.temporary(nameOf(node));
  context.addLocal(node, nameOf(node), variableLocal(context, variable, name, type, traits));
  context.sight(node, { local: nameOf(node), type });
  return variableLocal(context, variable, name, type).use(context, node);
}

/** Gives the JavaScript parameters. */
export function declareParameters(context: Context, parameters: readonly Parameter[]): Name[] {
  const discards = parameters.filter(({ name }) => name === "_").length > 1;
  return parameters.map(({ name, type, passing, node }) => {
    const local = { local: name };
    if (name === "" || (discards && name === "_")) return local;
    const variable = context.frame.body?.root.variables.find(
      (one) => one.kind === "parameter" && one.name === name,
    );
    const isReadOnly = node?.parent?.type === "parameter" && node.parent.has("in");
    const declared = variableLocal(context, variable, local, type, {
      isReference: passing !== undefined,
      isReadOnly,
    });
    context.addLocal(node ?? context.unit.syntax.root, name, declared);
    if (node) context.sight(node, { local: name, type });
    return local;
  });
}

/** After a mistake, keeps the variables that `statement` would have declared from being reported as unknown. */
export function excuseVariables(context: Context, statement: SyntaxNode): void {
  const use = (_: Context, node: SyntaxNode): never => {
    throw new BindingFailure(node);
  };
  statement.walk((node) => {
    const declares =
      context.unit.closures.variableAt.get(node)?.node === node ||
      node.parent?.type === "variable_declarator";
    if (declares && node.field === "name" && !context.findLocal(nameOf(node)))
      context.locals.names.set(nameOf(node), { use });
    return node === statement || !/^(block|lambda_expression)$/.test(node.type);
  });
}

export function hasThis({ frame, around }: Context): boolean {
  return !frame.root.isStatic && !around.lacksThis;
}

export function thisValue(context: Context, node: SyntaxNode): Value {
  if (!hasThis(context)) fail(node, "csharp-needs-instance", { name: excerpt(node) });
  checkCapture(context.frame, undefined, node);
  const type = selfType(context.owner!);
  if (!isValueType(type)) return { node, type, code: reachThis(context, node), isNeverNull: true };
  if (context.frame.parent) reject(node, "CS1673");
  const code = isMutableStruct(type) || context.frame.initializes ? run("cloneStruct", TARGET) : TARGET;
  const write = (value: Code): Code => run("cloneStruct", js`Object.assign(${TARGET}, ${value})`);
  return {
    node,
    type,
    code,
    inPlace: TARGET,
    place: { isVariable: true, open: () => ({ setup: [], read: code, write }) },
  };
}

/** A struct gets its value without an assignment if its fields are assigned, or if it has none. */
function mayBeFilledIn({ closures }: Context["unit"], variable: Variable, type: Type): boolean {
  const hasPlainField = definitionOf(type)
    ?.members()
    .some(
      (member) =>
        member.storage && !member.isStatic && (isPrimitive(member.type) || isReferenceType(member.type)),
    );
  return !hasPlainField || closures.survey.mutations.has(variable);
}
