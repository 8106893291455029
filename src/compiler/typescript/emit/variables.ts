import ts from "typescript";
import { bodyOf, isMemberThis, type Binding, type Use } from "../scopes/lexical.ts";
import { code, type Code } from "../syntax/code.ts";
import { isCallee, isShorthand } from "../syntax/nodes.ts";
import { isWritten } from "../syntax/targets.ts";
import { propertyAccess, quoted, type EmitContext } from "./context.ts";
import { mayBeUninitialized } from "./storage.ts";

/** Where a binding's value is kept, with no check: for initializing it. */
export function storedAt(context: EmitContext, binding: Binding): string {
  const place = context.storage.placeOf(binding);
  return place ? context.reach(place.holder) + propertyAccess(place.key) : binding.name;
}

export function emitIdentifier(context: EmitContext, node: ts.Identifier): Code {
  const { uses, bindings, deadUses } = context.analysis;
  const [use, declared, death] = [uses.get(node), bindings.get(node), deadUses.get(node)];
  let text = node.getText();
  if (death) text = `(${context.helper("throwReferenceError")}(${quoted(death)}).value)`;
  else if (use) text = emitUse(context, use);
  else if (declared && !isOwnParameter(context, declared, node)) text = storedAt(context, declared);
  return isShorthand(node) && text !== node.getText() ? code`${shorthandKey(node)}: ${text}` : text;
}

/** A parameter arrives in a variable of its own, and is copied to its holder afterwards. */
function isOwnParameter({ storage }: EmitContext, binding: Binding, node: ts.Node): boolean {
  return binding.kind === "parameter" && binding.node === node && !storage.needsHoldersEarly(binding.scope);
}

/** `{ __proto__ }` makes a property, where `{ __proto__: value }` would set the prototype. */
function shorthandKey({ text }: ts.Identifier): string {
  return text === "__proto__" ? `[${quoted(text)}]` : text;
}

/** `this` and `new.target`. At the top level there is neither. */
export function emitImplicit(context: EmitContext, node: ts.Node): string {
  const use = context.analysis.uses.get(node);
  return use ? emitUse(context, use) : "(void 0)";
}

export function emitUse(context: EmitContext, use: Use): string {
  const { binding, node, scope } = use;
  if (binding.kind === "implicit" && bodyOf(scope) === binding.scope) return binding.name;
  const place = context.storage.placeOf(binding);
  if (!place && !isMemberThis(binding)) return binding.name;
  let stored = place ? storedAt(context, binding) : context.reachThis();
  const isChecked = place && mayBeUninitialized(use);
  if (place && isWritten(node) && (isChecked || isConstant(binding))) {
    const parts = [context.reach(place.holder), quoted(place.key), quoted(binding.name), isConstant(binding)];
    return `new ${context.helper("CheckedVariable")}(${parts.join(", ")}).value`;
  }
  if (isChecked) {
    const parts = [stored, quoted(binding.name), context.reach(place.holder)];
    stored = `(${context.helper("initialized")}(${parts.join(", ")}))${propertyAccess(place.key)}`;
  }
  // Called as a property, the function would get its holder as `this`.
  return isCallee(node) ? `(0, ${stored})` : stored;
}

function isConstant({ kind, scope }: Binding): boolean {
  return kind === "const" || kind === "implicit" || scope.kind === "type";
}
