import ts from "typescript";
import { bodyOf, isMemberThis, type Binding, type LexicalScope } from "../scopes/lexical.ts";
import { isCapturedBeforeSuper, superCallsIn } from "../scopes/model.ts";
import { code, joined, type Code } from "../syntax/code.ts";
import { contains } from "../syntax/nodes.ts";
import { quoted, type EmitContext } from "./context.ts";
import { mayBeUninitialized, propertyKey, type Holder } from "./storage.ts";
import { storedAt } from "./variables.ts";

/** One step of a declaration: it declares `target`, or without one it is only evaluated. */
export interface Step {
  readonly target?: Code;
  readonly value: Code;
}

/** Steps as the declarators of one `let`. An empty pattern lets a plain expression stand among them. */
export function asDeclarators(steps: readonly Step[]): Code[] {
  return steps.map(({ target, value }) => (target ? code`${target} = ${value}` : code`{} = (${value}, 0)`));
}

export function asStatements(steps: readonly Step[], keyword = "const"): Code {
  return steps.map(({ target, value }) =>
    target ? code`${keyword} ${target} = ${value}; ` : code`(${value}); `,
  );
}

export function closureClassName(context: EmitContext, { index }: Holder): string {
  return context.name(`Closure${index}`);
}

export function startingValue(context: EmitContext, binding: Binding | undefined): string {
  return binding?.uses.some(mayBeUninitialized) ? context.helper("uninitialized") : "void 0";
}

/** Creates the scope's holders, and gives them what the call provides unasked. */
export function createHolders(context: EmitContext, scope: LexicalScope): Step[] {
  const { storage } = context;
  const holders = storage.holdersOf(scope).map((holder) => ({
    target: context.holderName(holder),
    value: holder.closure ? newClosure(context, holder) : newFrame(context, holder),
  }));
  const implicit = scope.bindings.filter(
    (binding) => binding.kind === "implicit" && !(isMemberThis(binding) && isCapturedBeforeSuper(binding)),
  );
  return [...holders, ...copyToHolders(context, implicit)];
}

export function copyToHolders(context: EmitContext, bindings: readonly Binding[]): Step[] {
  return bindings
    .filter((binding) => context.storage.placeOf(binding))
    .map((binding) => ({ value: `${storedAt(context, binding)} = ${binding.name}` }));
}

function newFrame(context: EmitContext, { slots }: Holder): Code {
  const entries = Array.from(
    slots,
    ([name, binding]) => `${quoted(propertyKey(name))}: ${startingValue(context, binding)}`,
  );
  return code`{ ${joined(entries)} }`;
}

/** The constructor takes the links, in the order of their fields. */
function newClosure(context: EmitContext, holder: Holder): Code {
  const awaitsSuper = superCallsIn(bodyOf(holder.scope)).some((call) => contains(holder.scope.node, call));
  const links = holder.closure!.fields.flatMap((field) => {
    if (field.kind === "parent") return context.reach(context.storage.holderOf(field.parent));
    if (field.kind !== "this") return [];
    return awaitsSuper && ts.isConstructorDeclaration(bodyOf(holder.scope).node)
      ? "void 0"
      : context.reachThis();
  });
  return code`new ${closureClassName(context, holder)}(${joined(links)})`;
}

/** Function declarations, which exist from the start of their block. */
export function hoistFunctions(
  context: EmitContext,
  scope: LexicalScope,
  make: (node: ts.Node) => Code,
): Step[] {
  return scope.bindings
    .filter(({ kind }) => kind === "function")
    .map((binding) => ({ value: code`${storedAt(context, binding)} = ${make(binding.declaration)}` }));
}

/** Every `var` is declared here, and only assigned to where the source has it. */
export function hoistVariables(context: EmitContext, scope: LexicalScope): Code {
  return scope.bindings
    .filter(({ kind }) => kind === "var")
    .map((binding) => [
      context.storage.placeOf(binding) ? "" : `var ${binding.name}; `,
      binding.initialValue
        ? `${storedAt(context, binding)} = ${storedAt(context, binding.initialValue)}; `
        : "",
    ]);
}
