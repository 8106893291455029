import { formatFloating, formatInteger } from "../numbers/format.ts";
import { INTEGER_KINDS, type IntegerKeyword } from "../numbers/integer-kinds.ts";
import { compareOrdered } from "./comparison.ts";
import { defineType, type TypeDefinition } from "./define.ts";
import { hashLong } from "./hashing.ts";
import { DotnetObject } from "./objects.ts";
import type { Primitive, RuntimeType } from "./runtime-type.ts";

/** The members of these types are added in system/, numbers/ and text/. */
export function definitionOf(type: RuntimeType): TypeDefinition {
  return type.family as TypeDefinition;
}

function definePrimitive<Value>(name: string, keyword: string, primitive: Primitive<Value>): RuntimeType {
  const formattable = keyword === "bool" ? "" : ", IFormattable";
  const bases = `IComparable, IComparable<${keyword}>, IEquatable<${keyword}>${formattable}`;
  const fields = [{ name: "m_value", key: "value", type: keyword }];
  const options = { keyword, serializable: true, primitive, fields: () => fields };
  return defineType("System", `struct ${name} : ${bases}`, {}, options).of();
}

function defineInteger(keyword: IntegerKeyword): RuntimeType {
  const { name, bits } = INTEGER_KINDS[keyword];
  return definePrimitive<number | bigint>(name, keyword, {
    zero: bits === 64 ? 0n : 0,
    format: (value, format, culture) =>
      format ? formatInteger(value, bits, format, culture) : String(value),
    hash: (value) => (typeof value === "bigint" ? hashLong(value) : value | 0),
    // The narrow types answer with the difference.
    compare: bits < 32 ? (left, right) => Number(left) - Number(right) : compareOrdered,
  });
}

/** NaN sorts before every number. */
function compareFloating(left: number, right: number): number {
  return compareOrdered(left, right) || Number(Number.isNaN(right)) - Number(Number.isNaN(left));
}

const scratch = new DataView(new ArrayBuffer(8));

function hashDouble(value: number): number {
  if (Number.isNaN(value)) return 0x7ff00000;
  scratch.setFloat64(0, value + 0);
  return scratch.getInt32(0) ^ scratch.getInt32(4);
}

function hashSingle(value: number): number {
  if (Number.isNaN(value)) return 0x7f800000;
  scratch.setFloat32(0, value + 0);
  return scratch.getInt32(0);
}

export const OBJECT = defineType(
  "System",
  "class Object",
  {},
  { keyword: "object", serializable: true, extensible: true, jsClass: DotnetObject },
).of();

export const STRING = defineType(
  "System",
  "sealed class String : IComparable, IComparable<string>, IEquatable<string>, IEnumerable<char>, ICloneable",
  {},
  { keyword: "string", serializable: true },
).of();

defineType("System", "struct Void", {}, { keyword: "void", hidden: true });

export const BOOLEAN = definePrimitive<boolean>("Boolean", "bool", {
  zero: false,
  format: (value) => (value ? "True" : "False"),
  hash: Number,
  compare: compareOrdered,
});

export const CHAR = definePrimitive<number>("Char", "char", {
  zero: 0,
  format: (value) => String.fromCharCode(value),
  hash: (value) => value | (value << 16),
  compare: (left, right) => left - right,
});

defineInteger("sbyte");
export const BYTE = defineInteger("byte");
defineInteger("short");
defineInteger("ushort");
export const INT32 = defineInteger("int");
defineInteger("uint");
export const INT64 = defineInteger("long");
defineInteger("ulong");

export const SINGLE = definePrimitive<number>("Single", "float", {
  zero: 0,
  format: (value, format, culture) => formatFloating(value, "float", format, culture),
  hash: hashSingle,
  compare: compareFloating,
});

export const DOUBLE = definePrimitive<number>("Double", "double", {
  zero: 0,
  format: (value, format, culture) => formatFloating(value, "double", format, culture),
  hash: hashDouble,
  compare: compareFloating,
});
