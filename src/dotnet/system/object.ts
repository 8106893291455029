import type { Callable } from "../../assembly/assembly.ts";
import { isAssignable, isInstance } from "../runtime/casts.ts";
import { compareToObject, defaultComparison } from "../runtime/comparison.ts";
import { INVARIANT, type Provider } from "../runtime/culture.ts";
import { defineType, type Members } from "../runtime/define.ts";
import { arrayOf, cloneArray, type DotnetArray } from "../runtime/arrays.ts";
import { invalidOperation } from "../runtime/exception.ts";
import { combineHashes } from "../runtime/hashing.ts";
import {
  callEquals,
  cloneStruct,
  DotnetObject,
  formatObject,
  hashOf,
  objectHash,
  objectsEqual,
  objectText,
  runtimeTypeOf,
  type Slots,
  toText,
} from "../runtime/objects.ts";
import { definitionOf, OBJECT } from "../runtime/primitives.ts";
import { Box, composedFamilies, RuntimeType } from "../runtime/runtime-type.ts";

const EXTENSIBLE = { extensible: true };

definitionOf(OBJECT).addMembers({
  "Object()": { run: () => new DotnetObject(), initialize: () => undefined },
  "string ToString()": { slot: "toString", run: objectText },
  "bool Equals(object obj)": { slot: "equals", run: callEquals },
  "int GetHashCode()": { slot: "hashCode", run: objectHash },
  "Type GetType()": runtimeTypeOf,
  "object MemberwiseClone()": cloneStruct,
  "static bool Equals(object objA, object objB)": objectsEqual,
  "static bool ReferenceEquals(object objA, object objB)": (left: unknown, right: unknown) => left === right,
});

defineType("System", "abstract class ValueType", {}, { serializable: true });

function metadataName(type: RuntimeType): string {
  return (type.element ? metadataName(type.element) : "") + type.shape.id.replace(/^.*[.+]/, "");
}

defineType(
  "System",
  "abstract class Type",
  {
    "string Name { get; }": metadataName,
    "string FullName { get; }": (self: RuntimeType) => self.fullName,
    "string Namespace { get; }": (self: RuntimeType) => /^([^[]*)\./.exec(self.id)?.[1] ?? null,
    "Type BaseType { get; }": (self: RuntimeType) => self.base ?? null,
    "bool IsValueType { get; }": (self: RuntimeType) => self.isValueType,
    "bool IsClass { get; }": (self: RuntimeType) => !self.isValueType && self.category !== "interface",
    "bool IsInterface { get; }": (self: RuntimeType) => self.category === "interface",
    "bool IsEnum { get; }": (self: RuntimeType) => self.category === "enum",
    "bool IsArray { get; }": (self: RuntimeType) => self.category === "array",
    "bool IsPrimitive { get; }": ({ shape }: RuntimeType) =>
      shape.primitive !== undefined && !shape.enumeration,
    "bool IsGenericType { get; }": (self: RuntimeType) => !self.element && self.arguments.length > 0,
    "bool IsSerializable { get; }": (self: RuntimeType) => self.serializable || self.category === "delegate",
    "Type GetElementType()": (self: RuntimeType) => self.element ?? null,
    "Type[] GetGenericArguments()": (self: RuntimeType) => arrayOf(runtimeTypeOf(self), [...self.arguments]),
    "bool IsAssignableFrom(Type c)": (self: RuntimeType, other: RuntimeType | null) =>
      other !== null && isAssignable(other, self.underlying === other ? other : self),
    "bool IsInstanceOfType(object o)": (self: RuntimeType, value: unknown) => isInstance(value, self),
    "static bool operator ==(Type left, Type right)": (left: unknown, right: unknown) => left === right,
    "static bool operator !=(Type left, Type right)": (left: unknown, right: unknown) => left !== right,
  },
  { jsClass: RuntimeType },
);

composedFamilies.nullable = defineType(
  "System",
  "struct Nullable<T>",
  {
    "Nullable(T value)": (value: unknown) => value,
    "bool HasValue { get; }": (self: unknown) => self !== null,
    "T Value { get; }": (self: unknown) => {
      if (self === null) throw invalidOperation("Nullable object must have a value.");
      return self;
    },
    "T GetValueOrDefault()": (self: unknown, T: RuntimeType) => self ?? T.defaultValue(),
    "T GetValueOrDefault(T defaultValue)": (self: unknown, fallback: unknown) => self ?? fallback,
    "string ToString()": toText,
    "int GetHashCode()": hashOf,
    "bool Equals(object other)": (self: unknown, other: unknown, T: RuntimeType) =>
      objectsEqual(T.primitive && self !== null ? new Box(T, self) : self, other),
  },
  { serializable: true },
);

defineType("System", "static class Nullable", {
  "static Type GetUnderlyingType(Type nullableType)": (type: RuntimeType) => type.underlying ?? null,
});

function defineInterface(header: string, members: Members): void {
  defineType("System", `interface ${header}`, members, EXTENSIBLE);
}

defineInterface("IDisposable", {
  "void Dispose()": { slot: "dispose", run: (self: { dispose?(): void }) => self.dispose?.() },
});

function clone(self: string | DotnetArray | { clone(): unknown }): unknown {
  if (typeof self === "string") return self;
  return Array.isArray(self) ? cloneArray(self) : self.clone();
}

defineInterface("ICloneable", {
  "object Clone()": { slot: "clone", run: clone },
});

defineInterface("IComparable", {
  "int CompareTo(object obj)": { slot: "compareToObject", run: compareToObject },
});

defineInterface("IComparable<in T>", {
  "int CompareTo(T other)": {
    slot: "compareTo",
    run: (self: Slots, other: unknown, T: RuntimeType) =>
      self instanceof Box || typeof self === "string" || (other === null && T.assemblyName)
        ? defaultComparison(T)(self instanceof Box ? self.value : self, other)
        : self.compareTo!(other),
  },
});

defineInterface("IEquatable<T>", {
  "bool Equals(T other)": {
    slot: "equalsTyped",
    run: (self: Slots, other: unknown, T: RuntimeType) =>
      self.equalsTyped?.(other) ?? callEquals(self, T.primitive ? new Box(T, other) : other),
  },
});

defineInterface("IFormattable", {
  "string ToString(string format, IFormatProvider formatProvider)": {
    slot: "format",
    run: (self: unknown, format: string | null, provider: Provider) =>
      formatObject(self, format, provider ?? INVARIANT),
  },
});

const combinations: Record<string, Callable> = {};
for (let count = 1; count <= 8; count++) {
  const names = Array.from({ length: count }, (_, index) => `T${index + 1}`);
  const parameters = names.map((name, index) => `${name} value${index + 1}`);
  combinations[`static int Combine<${names.join(", ")}>(${parameters.join(", ")})`] = (
    ...values: unknown[]
  ) =>
    names
      .map((_, index) => hashOf(values[index], values[count + index] as RuntimeType))
      .reduce(combineHashes, 17);
}
defineType("System", "struct HashCode", combinations);
