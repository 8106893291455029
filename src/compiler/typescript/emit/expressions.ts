import ts from "typescript";
import { staysInPlace } from "../scopes/model.ts";
import { boundMethod } from "../scopes/value-flow.ts";
import { code, copyOf, type Code } from "../syntax/code.ts";
import { isLambda, keyOf, unwrapped, type FunctionNode, type Wrapper } from "../syntax/nodes.ts";
import { quoted, type EmitContext } from "./context.ts";
import { emitDelegate, emitMethod } from "./functions.ts";

const UP_TO_CLOSING_BRACKET = /(?:\s|,|\/\/.*|\/\*[^]*?\*\/)*>/y;

/** A call, a `new` or a tagged template, without its type arguments. */
export function emitInvocation(
  context: EmitContext,
  node: ts.CallExpression | ts.NewExpression | ts.TaggedTemplateExpression,
): Code {
  const bound = ts.isCallExpression(node) && boundMethod(node);
  if (bound)
    return code`${context.helper("bindMethod")}(${context.emit(bound.method)}, ${context.emit(bound.receiver)})`;
  const { typeArguments } = node;
  if (!typeArguments) return copyOf(node, context.emit);
  UP_TO_CLOSING_BRACKET.lastIndex = typeArguments.end;
  UP_TO_CLOSING_BRACKET.test(context.analysis.file.text);
  const omitted = { pos: typeArguments.pos - 1, end: UP_TO_CLOSING_BRACKET.lastIndex };
  return copyOf(node, context.emit, { omitted });
}

export function emitWrapper(context: EmitContext, node: Wrapper): Code {
  const inner = context.emit(node.expression);
  // `a + b as T * c` groups as the assertion does, and `return <T>` may have a line break after it.
  const keepsGrouping =
    ts.isParenthesizedExpression(node) ||
    ts.isTypeAssertionExpression(node) ||
    ts.isBinaryExpression(node.expression);
  return keepsGrouping ? code`(${inner})` : inner;
}

export function emitObjectMethod(context: EmitContext, node: FunctionNode & { name: ts.PropertyName }): Code {
  if (staysInPlace(context.scopeOf(node))) return emitMethod(context, node, context.emit(node.name));
  if (ts.isComputedPropertyName(node.name))
    return namedEntry(context, node.name, emitDelegate(context, node));
  const key = keyOf(node.name) === "__proto__" ? `[${quoted("__proto__")}]` : context.emit(node.name);
  return code`${key}: ${emitDelegate(context, node)}`;
}

export function emitProperty(context: EmitContext, node: ts.PropertyAssignment): Code {
  const value = unwrapped(node.initializer);
  if (ts.isComputedPropertyName(node.name) && (isLambda(value) || ts.isClassExpression(value)))
    return namedEntry(context, node.name, context.emit(node.initializer));
  return copyOf(node, context.emit);
}

function namedEntry(context: EmitContext, name: ts.ComputedPropertyName, value: Code): Code {
  return code`...${context.helper("namedEntry")}((${context.emit(name.expression)}), ${value})`;
}
