import type { PlannedFunction } from "../../closures/plan.ts";
import { call, type Code, type Global, js, list } from "../emit/code.ts";
import { methodDescriptor, TARGET } from "../emit/descriptors.ts";
import { familyOf, run, typeCode } from "../emit/library.ts";
import type { Routine } from "../emit/routine.ts";
import { refuse } from "../problems.ts";
import type { NestedFunction } from "../scopes/model.ts";
import type { Type, TypeParameter } from "../symbols/model.ts";
import type { SyntaxNode } from "../syntax/syntax-node.ts";
import { closureCode, noCaptureCode, reachClosure, reachThis } from "./closures.ts";
import type { Context, LocalFunction } from "./context.ts";

// A lambda or a local function becomes a JavaScript function of its own. It takes its target, its arguments, the
// struct closures that it uses, and last the type arguments that the target does not know.

type Planned = PlannedFunction<SyntaxNode>;

export function plannedAs({ unit }: Context, node: SyntaxNode, nested: NestedFunction | undefined): Planned {
  const planned =
    nested && nested.kind !== "expression-tree" ? unit.closures.plan.functions.get(nested) : undefined;
  return planned ?? refuse(node);
}

/** The family of the target, and how many of the type parameters in scope it knows. */
function targetType(context: Context, { container }: Planned): { family?: Code; known: number } {
  if (container.kind === "closure") {
    const { family, typeParameters } = closureCode(context, container);
    return { family, known: typeParameters.length };
  }
  if (container.kind === "no-capture")
    return {
      family: noCaptureCode(context, container).family,
      known: context.frame.root.typeParameters.length,
    };
  if (container.kind === "static") return { known: 0 };
  return { family: familyOf(context.owner!), known: context.owner!.typeParameters.length };
}

export function targetOf(context: Context, node: SyntaxNode, { container }: Planned): Code {
  if (container.kind === "closure") return reachClosure(context, node, container);
  if (container.kind === "no-capture") return noCaptureCode(context, container).instance;
  return container.kind === "instance" ? reachThis(context, node) : "null";
}

/** The statement that reads these type parameters off the target. */
export function readTypeArguments(known: readonly TypeParameter[], family: Code | undefined): Code {
  if (known.length === 0) return "";
  return js`const [${list(known.map(typeCode))}] = ${run("typeArgumentsOf", TARGET, family!)};\n`;
}

/** Completes the routine of the frame that `context` is in. */
export function finishNested(
  context: Context,
  planned: Planned,
  parameters: readonly Code[],
  body: Code,
): void {
  const { frame } = context;
  const { family, known } = targetType(context, planned);
  const structs = planned.structs.map((closure) => closureCode(context, closure).holder);
  frame.prologue.unshift(readTypeArguments(frame.typeParameters.slice(0, known), family));
  frame.routine.code = frame.wrap(
    [TARGET, ...parameters, ...structs, ...frame.typeParameters.slice(known).map(typeCode)],
    body,
  );
}

export function plannedLocal(context: Context, { member }: LocalFunction): Planned {
  return plannedAs(context, member.node!, context.unit.closures.functionAt.get(member.node!));
}

/** Those around the function that its target does not know. */
export function openTypeParameters(
  context: Context,
  planned: Planned,
  around: readonly TypeParameter[],
): readonly TypeParameter[] {
  return around.slice(targetType(context, planned).known);
}

export function callLocalFunction(
  context: Context,
  node: SyntaxNode,
  local: LocalFunction,
  values: readonly Code[],
  typeArguments: readonly Type[],
): Code {
  const planned = plannedLocal(context, local);
  const structs = planned.structs.map((closure) => reachClosure(context, node, closure));
  const types = [...openTypeParameters(context, planned, local.frame.typeParameters), ...typeArguments];
  return context.frame.call(node, local.routine, [
    targetOf(context, node, planned),
    ...values,
    ...structs,
    ...types.map(typeCode),
  ]);
}

export function argumentNames(count: number): string[] {
  return Array.from({ length: count }, (_, index) => `a${index}`);
}

export function nestedDescriptor(
  context: Context,
  planned: Planned,
  routine: Routine,
  count: number,
  open: readonly Type[],
): Global {
  const { id, name, source } = planned;
  const names = argumentNames(count);
  routine.callers.push({ routine: context.unit.delegatesTaking(count) });
  return methodDescriptor({
    ...{ id, name, open, range: source.range },
    label: context.unit.labelOf(source),
    waits: () => routine.waits,
    bind: (waiting) =>
      js`return (${list(names)}) => ${call(waiting ? routine.awaited : routine.plain, TARGET, ...names, ...open.map(typeCode))};`,
  });
}
