import type { ClosureClass, ClosureField, NoCaptureClass } from "../../closures/plan.ts";
import { type Route, routeToClosure, routeToVariable } from "../../closures/routes.ts";
import {
  assign,
  call,
  type Code,
  escapeName,
  type Global,
  js,
  list,
  objectLiteral,
  quote,
  statements,
} from "../emit/code.ts";
import { arrayLiteral, arrow, type FieldData, fieldDescriptor, TARGET } from "../emit/descriptors.ts";
import { closedType, helper, run, typeCode, USER_TYPES } from "../emit/library.ts";
import { defaultCode } from "../emit/representation.ts";
import { refuse } from "../problems.ts";
import type { Scope, Variable } from "../scopes/model.ts";
import type { TypeParameter } from "../symbols/model.ts";
import { selfType } from "../symbols/types.ts";
import type { SyntaxNode } from "../syntax/syntax-node.ts";
import type { Context } from "./context.ts";
import type { ClosureCode, Frame } from "./frame.ts";
import { remember } from "./unit.ts";

type Closure = ClosureClass<SyntaxNode>;

export function closureField(holder: Code, name: string): Code {
  return js`${holder}.${fieldKey(name)}`;
}

function fieldKey(name: string): string {
  return `${escapeName(name)}$`;
}

function generatedFamily(
  { fullName, name, kind }: Closure | NoCaptureClass<SyntaxNode>,
  typeParameters: readonly TypeParameter[],
  details: () => Record<string, Code>,
): Global {
  const shape = { id: quote(fullName), name: quote(name), category: quote("class"), kind: quote(kind) };
  const define = (): Code =>
    js`${USER_TYPES}.define(${objectLiteral({ ...shape, typeParameters: `${typeParameters.length}`, ...details() })})`;
  return { stage: "family", hint: name, define };
}

/** It belongs to the frame that creates it, so that a lambda which is bound twice leaves no trace. */
export function closureCode(context: Context, closure: Closure): ClosureCode {
  let frame: Frame = context.frame;
  while (frame.body !== closure.scope.body) frame = frame.parent ?? refuse(closure.scope.node);
  return remember(frame.closures, closure, () => {
    const { typeParameters } = frame;
    const cacheTypes: ClosureCode["cacheTypes"] = new Map();
    const describe = (field: ClosureField<SyntaxNode>): FieldData => {
      const names = { name: field.name, key: fieldKey(field.name) };
      if (field.kind === "parent")
        return { ...names, type: field.parent.name, range: field.parent.scope.range };
      if (field.kind === "cache") return { ...names, type: cacheTypes.get(field.cached) ?? "Delegate" };
      const type =
        field.kind === "this" ? selfType(context.owner!) : frame.variables.get(field.variable)?.type;
      return { ...names, type: type ?? "object", range: field.variable.range };
    };
    const defaults = (): Code[] =>
      closure.fields
        .map(describe)
        .map(({ name, type }) =>
          assign(closureField("this", name), typeof type === "string" ? "null" : defaultCode(type)),
        );
    const jsClass: Global = {
      stage: "class",
      hint: closure.name,
      define: () =>
        js`class extends ${helper("DotnetObject")} { constructor(${list(typeParameters.map(typeCode))}) {\nsuper();\n${statements(defaults())}} }`,
    };
    const family = generatedFamily(closure, typeParameters, () => ({
      jsClass,
      range: quote(closure.scope.range),
      fields: arrow(typeParameters, arrayLiteral(closure.fields.map(describe).map(fieldDescriptor))),
    }));
    return { holder: frame.temporary("closure"), jsClass, family, typeParameters, cacheTypes };
  });
}

/** `<>c`, and its one instance. */
export function noCaptureCode(
  context: Context,
  type: NoCaptureClass<SyntaxNode>,
): { family: Global; instance: Code } {
  const { typeParameters } = context.frame.root;
  const { globals } = context.unit;
  const family = remember(globals, type, () =>
    generatedFamily(type, typeParameters, () => ({ serializable: "true" })),
  );
  const isGeneric = typeParameters.length > 0;
  const define = (): Code =>
    isGeneric ? run("perType", "(type) => type.allocate()") : js`${family}.of().allocate()`;
  const instance = remember(globals, family, (): Global => ({ stage: "value", hint: "instance", define }));
  return { family, instance: isGeneric ? call(instance, closedType(family, typeParameters)) : instance };
}

/** The plan comes from a walk that knows no types. Where that walk missed a capture, the code is refused. */
function follow(
  context: Context,
  node: SyntaxNode,
  find: (from: Scope) => Route<SyntaxNode> | null,
): Code | undefined {
  const { dropped } = context.unit.closures.survey;
  // Code that never runs is not planned, so any assignable expression will do.
  if (dropped.size > 0 && (dropped.has(node) || node.ancestor((outer) => dropped.has(outer)))) return "[][0]";
  const from = context.frame.body?.root;
  let route;
  try {
    route = from && find(from);
  } catch {
    refuse(node);
  }
  if (!route) return undefined;
  const start: Code = route.start === "target" ? TARGET : closureCode(context, route.start).holder;
  return route.fields.reduce(closureField, start);
}

export function reachClosure(context: Context, node: SyntaxNode, closure: Closure): Code {
  return follow(context, node, (from) => routeToClosure(context.unit.closures.plan, from, closure))!;
}

/** Undefined unless the variable is a field of a closure. */
export function reachVariable(context: Context, node: SyntaxNode, variable: Variable): Code | undefined {
  return follow(context, node, (from) => routeToVariable(context.unit.closures.plan, from, variable));
}

export function reachThis(context: Context, node: SyntaxNode): Code {
  if (!context.frame.parent) return TARGET;
  const variable = context.frame.body?.root.method.thisVariable;
  return (variable && reachVariable(context, node, variable)) ?? refuse(node);
}

function create(context: Context, closure: Closure): Code[] {
  const { holder, jsClass, family, typeParameters } = closureCode(context, closure);
  const { node } = closure.scope;
  // Naming the family defines it, which gives the class its type.
  const instance: Code =
    typeParameters.length > 0
      ? js`${closedType(family, typeParameters)}.allocate()`
      : js`(${family}, new ${jsClass}())`;
  const links = closure.fields.flatMap((field): Code[] => {
    const fill = (value: Code | undefined): Code[] =>
      value ? [assign(closureField(holder, field.name), value)] : [];
    if (field.kind === "parent") return fill(reachClosure(context, node, field.parent));
    if (field.kind === "this") return fill(reachThis(context, node));
    const isParameter = field.kind === "variable" && field.variable.kind === "parameter";
    return isParameter ? fill(context.frame.variables.get(field.variable)?.name) : [];
  });
  return [assign(holder, instance), ...links];
}

/** The expressions that create the closures of these scopes. */
export function enterScopes(context: Context, scopes: readonly Scope[]): Code[] {
  return scopes.flatMap((scope) => {
    const closure = context.unit.closures.plan.closures.get(scope);
    return closure ? create(context, closure) : [];
  });
}

/** The scopes that `node` opens, but for that of a whole function. */
export function scopesAt({ unit, frame }: Context, node: SyntaxNode): Scope[] {
  return (
    unit.closures.scopesAt
      .get(node)
      ?.filter((scope) => scope.body === frame.body && scope !== scope.body.root) ?? []
  );
}
