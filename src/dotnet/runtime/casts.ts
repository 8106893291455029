import { TYPE } from "../../assembly/reflection.ts";
import { type DotnetException, exception, notNull } from "./exception.ts";
import { objectText, runtimeTypeOf } from "./objects.ts";
import { Box, type RuntimeType, tag } from "./runtime-type.ts";

/** Converts a value of `type` to `object`. */
export function box(value: unknown, type: RuntimeType): unknown {
  if (value === null) return null;
  if (type.primitive) return new Box(type.underlying ?? type, value);
  // A delegate learns its type only when the static type is about to be lost.
  if (type.category === "delegate" && !(TYPE in (value as object))) tag(value as object, type);
  return value;
}

export function unbox(value: unknown): unknown {
  return value instanceof Box ? value.value : value;
}

function convertsByReference(from: RuntimeType, to: RuntimeType): boolean {
  return from === to || (!from.isValueType && isAssignable(from, to));
}

function convertsByVariance(from: RuntimeType, to: RuntimeType): boolean {
  if (from.family !== to.family) return false;
  return from.arguments.every((argument, index) => {
    const other = to.arguments[index];
    const variance = from.element ? "out" : from.shape.variance?.[index];
    if (variance === "out") return convertsByReference(argument, other);
    return variance === "in" ? convertsByReference(other, argument) : argument === other;
  });
}

export function isAssignable(from: RuntimeType, to: RuntimeType): boolean {
  if (from.supertypes.has(to) || to.shape.keyword === "object") return true;
  if (to.arguments.length === 0) return false;
  for (const supertype of from.supertypes) {
    if (convertsByVariance(supertype, to)) return true;
    // Every generic interface of an array is covariant, IList<T> included.
    if (
      from.element &&
      supertype.family === to.family &&
      convertsByReference(from.element, to.arguments[0])
    ) {
      return true;
    }
  }
  return false;
}

export function isInstance(value: unknown, type: RuntimeType): boolean {
  if (value === null) return false;
  if (typeof value === "function" && !(TYPE in value) && type.category === "delegate") return true;
  return isAssignable(runtimeTypeOf(value), type.underlying ?? type);
}

function storageType(type: RuntimeType): RuntimeType {
  return type.shape.enumeration?.underlying ?? type;
}

/** An explicit conversion from `object` or an interface. */
export function cast(value: unknown, type: RuntimeType): unknown {
  if (value === null) return type.isValueType && !type.underlying ? notNull(value) : null;
  // An enum unboxes to its underlying type, and the other way round.
  if (value instanceof Box && storageType(value.type) === storageType(type)) return value.value;
  if (isInstance(value, type)) return type.primitive ? unbox(value) : value;
  const message = `Unable to cast object of type '${runtimeTypeOf(value).id}' to type '${type.id}'.`;
  throw exception("InvalidCastException", message);
}

/** The `as` operator. */
export function tryCast(value: unknown, type: RuntimeType): unknown {
  if (!isInstance(value, type)) return null;
  return type.primitive ? unbox(value) : value;
}

export function switchFailure(unmatched: unknown): DotnetException {
  const suffix = unmatched === null ? "" : `\nUnmatched value was ${objectText(unmatched)}.`;
  return exception("SwitchExpressionException", undefined, { suffix });
}
