import { argumentError } from "./exception.ts";
import { runtimeTypeOf, type Slots } from "./objects.ts";
import { Box, type RuntimeType } from "./runtime-type.ts";

export type Comparison<Value = unknown> = (left: Value, right: Value) => number;

let collator: Intl.Collator | undefined;

/** Both .NET and JavaScript engines take their linguistic order from ICU. */
export function compareByCulture(left: string, right: string): number {
  return left === right ? 0 : (collator ??= new Intl.Collator("en-US")).compare(left, right);
}

export function compareOrdered<Value>(left: Value, right: Value): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

/** Null sorts first. At least one of the two is null. */
export function compareNulls(left: unknown, right: unknown): number {
  return left === right ? 0 : left === null ? -1 : 1;
}

function isComparable(value: unknown): boolean {
  if (typeof value === "string" || value instanceof Box) return true;
  return (value as Slots).compareToObject !== undefined || isLibraryComparable(value);
}

/** The library's comparable types define `compareTo` alone, and are all `IComparable` too. */
function isLibraryComparable(value: unknown): boolean {
  return (value as Slots).compareTo !== undefined && runtimeTypeOf(value).assemblyName !== undefined;
}

/** `((IComparable)left).CompareTo(right)`. */
export function compareToObject(left: unknown, right: unknown): number {
  const slots = left as Slots;
  if (slots.compareToObject) return slots.compareToObject(right);
  if (right === null) return 1;
  const type = runtimeTypeOf(left);
  if (type !== runtimeTypeOf(right)) throw argumentError(`Object must be of type ${type.shape.name}.`);
  if (typeof left === "string") return compareByCulture(left, right as string);
  return left instanceof Box
    ? type.primitive!.compare(left.value, (right as Box).value)
    : slots.compareTo!(right);
}

function compareObjects(left: unknown, right: unknown): number {
  if (left === right || left === null || right === null) return compareNulls(left, right);
  if (isComparable(left)) return compareToObject(left, right);
  if (isComparable(right)) return -compareToObject(right, left) | 0;
  throw argumentError("At least one object must implement IComparable.");
}

function typedComparison(type: RuntimeType): Comparison {
  if (type.primitive) return type.primitive.compare;
  if (type.shape.keyword === "string") return compareByCulture as Comparison;
  const isGeneric = [...type.supertypes].some(
    ({ shape, arguments: [other] }) => shape.id === "System.IComparable`1" && type.supertypes.has(other),
  );
  return isGeneric ? (left, right) => (left as Slots).compareTo!(right) : compareObjects;
}

const comparisons = new WeakMap<RuntimeType, Comparison>();

/** `Comparer<T>.Default.Compare`. */
export function defaultComparison(type: RuntimeType): Comparison {
  let comparison = comparisons.get(type);
  if (!comparison) {
    const compare = typedComparison(type.underlying ?? type);
    comparison = (left, right) =>
      left === null || right === null ? compareNulls(left, right) : compare(left, right);
    comparisons.set(type, comparison);
  }
  return comparison;
}
