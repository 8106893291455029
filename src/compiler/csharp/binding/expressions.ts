import { sequence } from "../emit/code.ts";
import { typeCode } from "../emit/library.ts";
import { boxCode, castCode } from "../emit/representation.ts";
import { fail, refuse, reject } from "../problems.ts";
import { isCalled, simpleName } from "../scopes/nodes.ts";
import { standardExplicit } from "../semantics/conversions.ts";
import { describeValue } from "../semantics/overload-failure.ts";
import type { Value } from "../semantics/value.ts";
import { BOOL, INT, integerRange, STRING } from "../symbols/known-types.ts";
import { libraryType } from "../symbols/library.ts";
import { resolveReturnType } from "../symbols/resolve-type.ts";
import {
  acceptsNull,
  display,
  isCategory,
  isProper,
  isValueType,
  keywordOf,
  mentions,
  sameType,
  withoutNullable,
} from "../symbols/types.ts";
import type { SyntaxNode } from "../syntax/syntax-node.ts";
import { bindArguments } from "./arguments.ts";
import { bindArrayCreation, bindCollection, bindImplicitArray } from "./arrays.ts";
import { bindAssignment, bindIncrement } from "./assignments.ts";
import { callGroup, methodsOf } from "./calls.ts";
import {
  bindChain,
  bindCoalescing,
  bindConditional,
  bindConditionalAccess,
  bindIsPattern,
  bindSwitchExpression,
  bindThrow,
  endsConditionalChain,
} from "./choices.ts";
import { enterScopes, scopesAt } from "./closures.ts";
import { type Context, isValue, type Meaning } from "./context.ts";
import { convert, convertExplicitly } from "./convert.ts";
import { bindAnonymousObject, bindCreation, bindWith } from "./creation.ts";
import { bindTuple } from "./deconstruction.ts";
import { bindElement } from "./elements.ts";
import { bindLambda } from "./lambdas.ts";
import { literalBinders } from "./literals.ts";
import { groupValue } from "./method-groups.ts";
import { bindElementReceiver, bindMemberAccess, bindName, bindTypeName, checkNameExists } from "./names.ts";
import { applyBinary, applyUnary } from "./operators.ts";
import { bindQuery } from "./queries.ts";
import { constantValue, defaultValue, typeless } from "./values.ts";
import { thisValue } from "./variables.ts";

type Binder = (context: Context, node: SyntaxNode) => Meaning;

function bindInvocation(context: Context, node: SyntaxNode): Value {
  const [callee, list] = [node.child("function")!, node.child("arguments")!];
  if (callee.text === "nameof" && list.namedChildren.length === 1 && !context.findLocal("nameof")) {
    const subject = list.namedChildren[0].children.at(-1)!;
    checkNameExists(context, subject);
    return constantValue(node, STRING, simpleName(subject));
  }
  const meaning = context.meaning(callee);
  const isDelegate = isValue(meaning) && isCategory(meaning.type, "delegate");
  const group = isDelegate ? methodsOf(context, callee, meaning, "Invoke") : meaning;
  if (isValue(group) || group.kind !== "methods") fail(callee, "csharp-not-callable");
  return callGroup(context, node, group, bindArguments(context, list));
}

function bindBinary(context: Context, node: SyntaxNode): Value {
  const operator = node.child("operator")!.text;
  const [left, right] = [context.value(node.child("left")!), context.value(node.child("right")!)];
  return operator === "??"
    ? bindCoalescing(context, node, left, right)
    : applyBinary(context, node, operator, left, right);
}

function bindUnary(context: Context, node: SyntaxNode): Meaning {
  const isPrefix = node.type.startsWith("prefix");
  const [{ text: operator }, operand] = isPrefix ? node.children : node.children.toReversed();
  if (operator === "++" || operator === "--") return bindIncrement(context, node, operator, operand);
  if (!isPrefix) return context.meaning(operand);
  return "+-!~".includes(operator)
    ? applyUnary(context, node, operator, context.value(operand))
    : refuse(node);
}

function bindAs(context: Context, node: SyntaxNode): Value {
  const [value, type] = [context.value(node.child("left")!), context.type(node.child("right")!)];
  if (!acceptsNull(type)) reject(node, "CS0077");
  if (!isProper(value.type) || sameType(withoutNullable(value.type), withoutNullable(type)))
    return { ...convert(context, value, type), node };
  const kind = standardExplicit(value, type)?.kind ?? "";
  if (!/^(box|cast|reference)$/.test(kind) && ![value.type, type].some((one) => mentions(one, () => true)))
    fail(node, "csharp-type-mismatch", { from: describeValue(value), to: display(type) });
  return { node, type, code: castCode("tryCast", boxCode(value.code, value.type), type) };
}

const SIZES: Readonly<Record<string, number>> = { bool: 1, float: 4, double: 8, decimal: 16 };

function bindSizeOf(context: Context, node: SyntaxNode): Value {
  const type = context.type(node.child("type")!);
  const size = isValueType(type) ? (integerRange(type)?.bits ?? 0) / 8 || SIZES[keywordOf(type)] : undefined;
  return constantValue(node, INT, size ?? refuse(node));
}

const BINDERS = new Map<string, Binder>(
  Object.entries({
    ...literalBinders,
    identifier: bindName,
    generic_name: bindName,
    predefined_type: bindTypeName,
    alias_qualified_name: bindTypeName,
    qualified_name: bindMemberAccess,
    member_access_expression: bindMemberAccess,
    conditional_access_expression: bindConditionalAccess,
    this: thisValue,
    invocation_expression: bindInvocation,
    binary_expression: bindBinary,
    prefix_unary_expression: bindUnary,
    postfix_unary_expression: bindUnary,
    assignment_expression: bindAssignment,
    conditional_expression: bindConditional,
    switch_expression: bindSwitchExpression,
    is_expression: bindIsPattern,
    is_pattern_expression: bindIsPattern,
    as_expression: bindAs,
    throw_expression: bindThrow,
    sizeof_expression: bindSizeOf,
    lambda_expression: bindLambda,
    anonymous_method_expression: bindLambda,
    query_expression: bindQuery,
    tuple_expression: bindTuple,
    object_creation_expression: bindCreation,
    implicit_object_creation_expression: bindCreation,
    anonymous_object_creation_expression: bindAnonymousObject,
    with_expression: bindWith,
    array_creation_expression: bindArrayCreation,
    implicit_array_creation_expression: bindImplicitArray,
    collection_expression: bindCollection,
    initializer_expression: (_, node) => fail(node, "csharp-needs-declared-type"),
    await_expression: (_, node) => refuse(node.children[0]),
    parenthesized_expression: (context, node) => context.value(node.children[1]),
    element_access_expression: (context, node) =>
      bindElement(context, node, bindElementReceiver(context, node.children[0]), node.child("subscript")!),
    checked_expression: (context, node) =>
      context.with({ overflow: node.has("checked") ? "checked" : "unchecked" }).value(node.children[2]),
    cast_expression(context, node) {
      const type = context.type(node.child("type")!);
      return { ...convertExplicitly(context, context.value(node.child("value")!), type), node };
    },
    typeof_expression: (context, node) => ({
      node,
      type: libraryType("System.Type"),
      code: typeCode(resolveReturnType(context.names, node.child("type")!)),
      isNeverNull: true,
    }),
    default_expression(context, node) {
      const written = node.child("type");
      return written
        ? defaultValue(node, context.type(written))
        : typeless(node, (type) => () => defaultValue(node, type));
    },
  } satisfies Record<string, Binder>),
);

/** Creates the closures of the scopes that this very expression opens, before it is evaluated. */
function withScopes(context: Context, node: SyntaxNode, value: Value): Value {
  const steps = enterScopes(context, scopesAt(context, node));
  if (steps.length === 0) return value;
  const prefix = (inner: Value): Value => ({
    node: inner.node,
    type: inner.type,
    code: sequence(...steps, inner.code),
  });
  const adapt: Value["adapt"] = (type) => {
    const apply = value.adapt?.(type);
    return apply && (() => prefix(apply()));
  };
  return { ...prefix(value), adapt, function: value.function };
}

export function bindMeaning(context: Context, node: SyntaxNode): Meaning {
  const bind = BINDERS.get(node.type) ?? refuse(node);
  const found = endsConditionalChain(node)
    ? bindChain(context, node, (inner) => bind(inner, node))
    : bind(context, node);
  const isQualifier = node.parent?.type === "member_access_expression";
  const meaning =
    !isValue(found) && found.kind === "methods" && !isCalled(node) && !isQualifier
      ? groupValue(context, found)
      : found;
  if (!isValue(meaning)) return meaning;
  if (typeof meaning.constant === "boolean" && sameType(meaning.type, BOOL))
    context.unit.certainties.set(node, meaning.constant);
  return withScopes(context, node, meaning);
}
