import type { DataType, Schema } from "../../core/data-type.ts";

export type DecimalType = Extract<DataType, { kind: "decimal" }>;
export type ArrayType = Extract<DataType, { kind: "array" }>;
export type MapType = Extract<DataType, { kind: "map" }>;
export type StructType = Extract<DataType, { kind: "struct" }>;

export const NULL: DataType = { kind: "null" };
export const BOOLEAN: DataType = { kind: "boolean" };
export const BYTE: DataType = { kind: "byte" };
export const SHORT: DataType = { kind: "short" };
export const INTEGER: DataType = { kind: "integer" };
export const LONG: DataType = { kind: "long" };
export const FLOAT: DataType = { kind: "float" };
export const DOUBLE: DataType = { kind: "double" };
export const STRING: DataType = { kind: "string" };
export const BINARY: DataType = { kind: "binary" };
export const DATE: DataType = { kind: "date" };
export const TIMESTAMP: DataType = { kind: "timestamp" };

export const MAX_PRECISION = 38;

export function decimalType(precision: number, scale: number): DecimalType {
  return {
    kind: "decimal",
    precision: Math.min(precision, MAX_PRECISION),
    scale: Math.min(scale, MAX_PRECISION),
  };
}

export function arrayType(element: DataType, containsNull = true): ArrayType {
  return { kind: "array", element, containsNull };
}

export function mapType(key: DataType, value: DataType, valueContainsNull = true): MapType {
  return { kind: "map", key, value, valueContainsNull };
}

export function structType(fields: Schema): StructType {
  return { kind: "struct", fields };
}

/** Spark makes everything that it reads from a file or from JSON nullable, whatever the schema says. */
export function nullableFields(schema: Schema): Schema {
  return schema.map(({ name, type }) => ({ name, type: nullableType(type), nullable: true }));
}

export function nullableType(type: DataType): DataType {
  if (type.kind === "struct") return structType(nullableFields(type.fields));
  if (type.kind === "array") return arrayType(nullableType(type.element));
  return type.kind === "map" ? mapType(nullableType(type.key), nullableType(type.value)) : type;
}

export function isIntegral({ kind }: DataType): boolean {
  return kind === "integer" || kind === "long" || kind === "short" || kind === "byte";
}

export function isFloating({ kind }: DataType): boolean {
  return kind === "double" || kind === "float";
}

export function isNumeric(type: DataType): boolean {
  return isIntegral(type) || isFloating(type) || type.kind === "decimal";
}

export function containsMap(type: DataType): boolean {
  if (type.kind === "array") return containsMap(type.element);
  if (type.kind === "struct") return type.fields.some((field) => containsMap(field.type));
  return type.kind === "map";
}

const SQL_NAMES: Partial<Record<DataType["kind"], string>> = {
  null: "void",
  byte: "tinyint",
  short: "smallint",
  integer: "int",
  long: "bigint",
};

/** Spark's `simpleString`: `bigint`, `array<string>`, `struct<a:int>`. */
export function simpleString(type: DataType): string {
  return spellType(type, SQL_NAMES);
}

/** A kind that `names` lacks is spelled as itself. */
export function spellType(type: DataType, names: typeof SQL_NAMES = {}): string {
  const spell = (inner: DataType): string => spellType(inner, names);
  switch (type.kind) {
    case "decimal":
      return `decimal(${type.precision},${type.scale})`;
    case "array":
      return `array<${spell(type.element)}>`;
    case "map":
      return `map<${spell(type.key)},${spell(type.value)}>`;
    case "struct":
      return `struct<${type.fields.map((field) => `${field.name}:${spell(field.type)}`).join(",")}>`;
    default:
      return names[type.kind] ?? type.kind;
  }
}

/** The type as a generated column name spells it: `BIGINT`, `STRUCT<a: INT>`. */
export function sqlString(type: DataType): string {
  if (type.kind === "array") return `ARRAY<${sqlString(type.element)}>`;
  if (type.kind === "map") return `MAP<${sqlString(type.key)}, ${sqlString(type.value)}>`;
  if (type.kind !== "struct") return simpleString(type).toUpperCase();
  return `STRUCT<${type.fields.map((field) => `${field.name}: ${sqlString(field.type)}`).join(", ")}>`;
}

/** Spark's `typeName`, as `printSchema` shows it: `long`, `array`, `decimal(10,2)`. */
export function typeName(type: DataType): string {
  return type.kind === "decimal" || type.kind === "null" ? simpleString(type) : type.kind;
}

/** Equal but for nullability. */
export function sameType(left: DataType, right: DataType): boolean {
  return left === right || (left.kind === right.kind && simpleString(left) === simpleString(right));
}

const ESCAPES = new Map(
  Array.from("\n\r\t\f\b\v\x07", (control, index) => [control, `\\${"nrtfbva"[index]}`]),
);

/** As `show` and `printSchema` write line breaks and tabs. */
export function escapeControls(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => ESCAPES.get(control) ?? control);
}

/** What `printSchema` prints. */
export function treeString(schema: Schema, maxDepth = Infinity): string {
  const lines = ["root"];
  function describe(name: string, type: DataType, remark: string, depth: number): void {
    if (depth > maxDepth) return;
    lines.push(` |${"    |".repeat(depth - 1)}-- ${escapeControls(name)}: ${typeName(type)}${remark}`);
    if (type.kind === "struct") describeFields(type.fields, depth + 1);
    if (type.kind === "array")
      describe("element", type.element, ` (containsNull = ${type.containsNull})`, depth + 1);
    if (type.kind !== "map") return;
    describe("key", type.key, "", depth + 1);
    describe("value", type.value, ` (valueContainsNull = ${type.valueContainsNull})`, depth + 1);
  }
  function describeFields(fields: Schema, depth: number): void {
    for (const { name, type, nullable } of fields) describe(name, type, ` (nullable = ${nullable})`, depth);
  }
  describeFields(schema, 1);
  return `${lines.join("\n")}\n`;
}
