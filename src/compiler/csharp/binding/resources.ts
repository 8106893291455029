import { at, type Code, js, list, statements } from "../emit/code.ts";
import { run, typeCode } from "../emit/library.ts";
import { attempt, reject } from "../problems.ts";
import { isSubtype } from "../semantics/conversions.ts";
import type { Value } from "../semantics/value.ts";
import { findMembers } from "../symbols/hierarchy.ts";
import { EXCEPTION } from "../symbols/known-types.ts";
import { libraryType } from "../symbols/library.ts";
import { isValueType, nullableValue, sameType, withoutNullable } from "../symbols/types.ts";
import type { SyntaxNode } from "../syntax/syntax-node.ts";
import { callMethod } from "./calls.ts";
import { enterScopes, scopesAt } from "./closures.ts";
import type { Context } from "./context.ts";
import { bindCondition, convert } from "./convert.ts";
import { bindDeclarator, declaratorsOf } from "./declarations.ts";
import { keepValue, store } from "./values.ts";
import { declareVariable, excuseVariables } from "./variables.ts";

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
  return js`try {\n${body}} finally { ${guard}${dispose}; }\n`;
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

export function bindTry(context: Context, node: SyntaxNode): Code {
  const body = context.statement(node.child("body")!);
  const clauses = node.childrenOfType("catch_clause");
  const cleanup = node.childOfType("finally_clause")?.childOfType("block");
  if (clauses.length === 0 && !cleanup) reject(node, "CS1524");
  const thrown = { local: "thrown" };
  const exception = context.frame.temporary("exception");
  const matched = context.frame.temporary("matched");
  const caughtTypes: Value["type"][] = [];
  const handlers = clauses.map((clause) => {
    const inner = context.nested().with({ thrown });
    const declaration = clause.childOfType("catch_declaration");
    const type = declaration ? context.type(declaration.child("type")!) : EXCEPTION;
    const name = declaration?.child("name");
    if (!sameType(type, EXCEPTION) && !isSubtype(type, EXCEPTION)) reject(declaration!, "CS0155");
    if (declaration && caughtTypes.some((earlier) => sameType(type, earlier) || isSubtype(type, earlier)))
      reject(declaration, "CS0160");
    const setup = [
      ...enterScopes(inner, scopesAt(inner, clause)),
      ...(name ? [store(declareVariable(inner, name, type), exception)] : []),
    ];
    const filter = clause.childOfType("catch_filter_clause")?.namedChildren[0];
    if (!filter) caughtTypes.push(type);
    // A filter that throws counts as false.
    const test = filter
      ? js`try { ${matched} = ${bindCondition(inner, filter).code}; } catch (failure) { ${run("caught", "failure")}; }\n`
      : js`${matched} = true;\n`;
    const handler = inner.statement(clause.child("body")!);
    return js`if (!${matched} && ${run("isInstance", exception, typeCode(type))}) {\n${statements(setup)}${test}if (${matched}) {\n${handler}}\n}\n`;
  });
  const catching = js` catch (${thrown}) {\n${exception} = ${run("caught", thrown)}; ${matched} = false;\n${list(handlers, "")}if (!${matched}) throw ${thrown};\n}`;
  const around = {
    isInFinally: true,
    breakLabel: undefined,
    continueLabel: undefined,
    labels: undefined,
    cases: undefined,
  };
  return [
    js`try {\n${body}}`,
    clauses.length > 0 ? catching : "",
    cleanup ? js` finally {\n${context.with(around).statement(cleanup)}}` : "",
    "\n",
  ];
}
