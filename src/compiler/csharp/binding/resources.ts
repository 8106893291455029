import { at, type Code, js, statements } from "../emit/code.ts";
import { run } from "../emit/library.ts";
import { attempt, reject } from "../problems.ts";
import type { Value } from "../semantics/value.ts";
import { findMembers } from "../symbols/hierarchy.ts";
import { libraryType } from "../symbols/library.ts";
import { isValueType, nullableValue, withoutNullable } from "../symbols/types.ts";
import type { SyntaxNode } from "../syntax/syntax-node.ts";
import { callMethod } from "./calls.ts";
import type { Context } from "./context.ts";
import { convert } from "./convert.ts";
import { bindDeclarator, declaratorsOf } from "./declarations.ts";
import { keepValue } from "./values.ts";
import { excuseVariables } from "./variables.ts";
import { beforeCleanup } from "./exceptions.ts";

export const DISPOSABLE = libraryType("System.IDisposable");

/** Runs `body`, and then disposes of `resource`, which must be safe to read again. */
export function disposing(context: Context, resource: Value, body: Code): Code {
  const { node, code } = resource;
  const present = { node, type: withoutNullable(resource.type), code, inPlace: code, isNeverNull: true };
  const disposable = convert(context, present, DISPOSABLE);
  // A direct call can wait for a Spark action, which one through the interface cannot.
  const isDirect = findMembers(present.type, "Dispose").some(
    ({ member }) => member.accessibility === "public" && member.parameters.length === 0,
  );
  const dispose = callMethod(context, node, isDirect ? present : disposable, "Dispose").code;
  const guard = isValueType(resource.type) && !nullableValue(resource.type) ? "" : js`if (${code} !== null) `;
  return js`try {\n${beforeCleanup(context, body)}} finally { ${guard}${dispose}; }\n`;
}

export function bindUsingDeclaration(context: Context, node: SyntaxNode, bindRest: () => Code): Code {
  const { failures } = context.frame;
  if (node.has("await")) attempt(failures, () => reject(node, "CS4033"));
  const resources = attempt(failures, () =>
    declaratorsOf(node).map((declarator) => bindDeclarator(context, declarator, true)),
  );
  if (!resources) excuseVariables(context, node);
  const rest = bindRest();
  const wrap = (body: Code, { code, variable }: NonNullable<typeof resources>[number]): Code =>
    js`${at(node, code)};\n${disposing(context, variable ?? reject(node, "CS1674"), body)}`;
  return attempt(failures, () => resources?.reduceRight(wrap, rest)) ?? "";
}

export function bindUsing(outer: Context, node: SyntaxNode): Code {
  const context = outer.nested();
  const [resource, body] = node.namedChildren;
  if (resource.type === "variable_declaration")
    return bindUsingDeclaration(context, node, () => context.nested().statement(body));
  const setup: Code[] = [];
  const value = context.value(resource);
  const kept = keepValue(
    context,
    setup,
    value.constant === null ? convert(context, value, DISPOSABLE) : value,
  );
  return [statements(setup), disposing(context, kept, context.nested().statement(body))];
}

/** One thread needs no lock. */
export function bindLock(context: Context, node: SyntaxNode): Code {
  const [subject, body] = node.namedChildren;
  const { type, code } = context.typed(subject);
  if (isValueType(type)) reject(subject, "CS0185");
  return js`if (${code} === null) throw ${run("exception", '"ArgumentNullException"')};\n${context.nested().statement(body)}`;
}
