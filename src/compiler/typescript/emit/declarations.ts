import ts from "typescript";
import { code, joined, type Code } from "../syntax/code.ts";
import { declarationKind, declaredNames } from "../syntax/nodes.ts";
import type { EmitContext } from "./context.ts";
import { asDeclarators, type Step } from "./scope-entry.ts";

/** Whether the names live elsewhere, so that their declaration turns into an assignment. */
export function isAssigned(context: EmitContext, name: ts.BindingName): boolean {
  const [first] = declaredNames(name);
  const binding = first && context.analysis.bindings.get(first);
  return binding !== undefined && context.storage.placeOf(binding) !== undefined;
}

export function bindValue(context: EmitContext, name: ts.BindingName, value: Code): Step {
  const target = context.emit(name);
  return isAssigned(context, name) ? { value: code`${target} = ${value}` } : { target, value };
}

export function declarationSteps(context: EmitContext, list: ts.VariableDeclarationList): Step[] {
  const isVar = declarationKind(list) === "var";
  return list.declarations.flatMap(({ name, initializer }): Step | [] => {
    if (!isVar) return bindValue(context, name, initializer ? context.emit(initializer) : "void 0");
    return initializer ? { value: code`${context.emit(name)} = ${context.emit(initializer)}` } : [];
  });
}

export function emitDeclarationList(context: EmitContext, list: ts.VariableDeclarationList): Code {
  const steps = declarationSteps(context, list);
  if (steps.some(({ target }) => target))
    return code`${declarationKind(list)} ${joined(asDeclarators(steps))}`;
  return joined(steps.map(({ value }) => code`(${value})`));
}
