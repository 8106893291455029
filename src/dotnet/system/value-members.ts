import { box } from "../runtime/casts.ts";
import { compareToObject, defaultComparison } from "../runtime/comparison.ts";
import { INVARIANT, type Provider } from "../runtime/culture.ts";
import type { Members, Ref } from "../runtime/define.ts";
import { DotnetException } from "../runtime/exception.ts";
import { callEquals, type Slots, toText, valuesEqual } from "../runtime/objects.ts";
import type { RuntimeType } from "../runtime/runtime-type.ts";

/** The members of `object` and `IComparable`, for a type whose values would otherwise be boxed to reach them. */
export function primitiveMembers(type: RuntimeType): Members {
  const { format, hash } = type.primitive!;
  return {
    "string ToString()": (self: unknown) => toText(self, type),
    "string ToString(IFormatProvider provider)": (self: unknown, provider: Provider) =>
      format(self, null, provider ?? INVARIANT),
    "int GetHashCode()": hash,
    [`bool Equals(${type.name} obj)`]: (self: unknown, other: unknown) => valuesEqual(self, other, type),
    "bool Equals(object obj)": (self: unknown, other: unknown) => callEquals(box(self, type), other),
    [`int CompareTo(${type.name} value)`]: defaultComparison(type),
    [`int CompareTo(object ${/^(bool|sbyte)$/.test(type.name) ? "obj" : "value"})`]: (
      self: unknown,
      other: unknown,
    ) => compareToObject(box(self, type), other),
  };
}

type Ordered = Required<Pick<Slots, "compareTo" | "format">>;

/** Comparison operators, `CompareTo` and formatting, for a struct whose class has those slots. */
export function orderedStructMembers(name: string): Members {
  const operator = (symbol: string, holds: (order: number) => boolean): Members => ({
    [`static bool operator ${symbol}(${name} left, ${name} right)`]: (left: Ordered, right: Ordered) =>
      holds(left.compareTo(right)),
  });
  return {
    ...operator("==", (order) => order === 0),
    ...operator("!=", (order) => order !== 0),
    ...operator("<", (order) => order < 0),
    ...operator("<=", (order) => order <= 0),
    ...operator(">", (order) => order > 0),
    ...operator(">=", (order) => order >= 0),
    [`int CompareTo(${name} value)`]: (self: Ordered, other: Ordered) => self.compareTo(other),
    "int CompareTo(object value)": compareToObject,
    [`bool Equals(${name} value)`]: callEquals,
    "string ToString()": String,
    "string ToString(string format)": (self: Ordered, format: string | null) => self.format(format, null),
    "string ToString(string format, IFormatProvider provider)": (
      self: Ordered,
      format: string | null,
      provider: Provider,
    ) => self.format(format, provider),
  };
}

export function orderedStructHeader(name: string, keyword = name): string {
  return `struct ${name} : IComparable, IComparable<${keyword}>, IEquatable<${keyword}>, IFormattable`;
}

/** `TryParse` from `Parse`, for the types whose parsing is not hot enough to mind a thrown exception. */
export function tryParse<Value>(parse: () => Value, result: Ref<Value>, fallback: Value): boolean {
  try {
    result.value = parse();
    return true;
  } catch (error) {
    if (!(error instanceof DotnetException)) throw error;
    result.value = fallback;
    return false;
  }
}
