import type { DataType, Field } from "../../core/data-type.ts";
import * as types from "./data-types.ts";
import { decimalType, isFloating, isIntegral, isNumeric, type DecimalType } from "./data-types.ts";

const NUMERIC_ORDER: readonly string[] = ["byte", "short", "integer", "long", "float", "double"];
const INTEGRAL_DIGITS: Readonly<Record<string, number>> = { byte: 3, short: 5, integer: 10, long: 20 };

/** The decimal that holds every value of an integral or decimal type. */
export function asDecimal(type: DataType): DecimalType {
  return type.kind === "decimal" ? type : decimalType(INTEGRAL_DIGITS[type.kind], 0);
}

/** The type that values of both types widen to, or null. With `toString`, text absorbs other atomic types. */
export function widerType(left: DataType, right: DataType, toString: boolean = true): DataType | null {
  if (left.kind === "null") return right;
  if (right.kind === "null") return left;
  if (isNumeric(left) && isNumeric(right)) return widerNumber(left, right);
  if (left.kind === "array" && right.kind === "array") {
    const element = widerType(left.element, right.element, toString);
    return element && types.arrayType(element, left.containsNull || right.containsNull);
  }
  if (left.kind === "map" && right.kind === "map") {
    const key = widerType(left.key, right.key, toString);
    const value = widerType(left.value, right.value, toString);
    return key && value && types.mapType(key, value, left.valueContainsNull || right.valueContainsNull);
  }
  if (left.kind === "struct" && right.kind === "struct") {
    if (left.fields.length !== right.fields.length) return null;
    const fields = left.fields.map((field, index) => widerField(field, right.fields[index], toString));
    return fields.every((field) => field !== null) ? types.structType(fields) : null;
  }
  if (left.kind === right.kind) return left;
  if (isDatetime(left) && isDatetime(right)) return types.TIMESTAMP;
  const other = left.kind === "string" ? right : right.kind === "string" ? left : null;
  return toString && other && (isNumeric(other) || isDatetime(other)) ? types.STRING : null;
}

function widerField(left: Field, right: Field, toString: boolean): Field | null {
  const type =
    left.name.toLowerCase() === right.name.toLowerCase() && widerType(left.type, right.type, toString);
  return type ? { name: left.name, type, nullable: left.nullable || right.nullable } : null;
}

function widerNumber(left: DataType, right: DataType): DataType {
  if (left.kind !== "decimal" && right.kind !== "decimal")
    return NUMERIC_ORDER.indexOf(left.kind) >= NUMERIC_ORDER.indexOf(right.kind) ? left : right;
  if (isFloating(left) || isFloating(right)) return types.DOUBLE;
  const [first, second] = [asDecimal(left), asDecimal(right)];
  const scale = Math.max(first.scale, second.scale);
  return decimalType(Math.max(first.precision - first.scale, second.precision - second.scale) + scale, scale);
}

export function commonType(all: readonly DataType[], toString: boolean = true): DataType | null {
  // Widening is not associative: int and date have a common type only once text is involved.
  const textFirst = all.toSorted(
    (left, right) => Number(right.kind === "string") - Number(left.kind === "string"),
  );
  return textFirst.reduce<DataType | null>(
    (wide, type) => wide && widerType(wide, type, toString),
    types.NULL,
  );
}

/** The type in which `=` and `<` compare. Text takes the other side's type. */
export function comparisonType(left: DataType, right: DataType): DataType | null {
  if (left.kind === "struct" && right.kind === "struct" && left.fields.length === right.fields.length) {
    const renamed = right.fields.map((field, index) => ({ ...field, name: left.fields[index].name }));
    return widerType(left, types.structType(renamed), false);
  }
  const other = left.kind === "string" ? right : right.kind === "string" ? left : null;
  if (!other || other.kind === "null") return widerType(left, right, false);
  return other.kind === "decimal" ? types.DOUBLE : isAtomic(other) ? other : null;
}

export function isDatetime({ kind }: DataType): boolean {
  return kind === "date" || kind === "timestamp";
}

function isAtomic({ kind }: DataType): boolean {
  return kind !== "array" && kind !== "map" && kind !== "struct";
}

/** Whether Spark converts an argument of type `from` to a parameter of type `to` unasked. */
export function castsImplicitly(from: DataType, to: DataType): boolean {
  if (from.kind === "null" || types.sameType(from, to)) return true;
  if (from.kind === "array" && to.kind === "array") return castsImplicitly(from.element, to.element);
  if (to.kind === "string") return isAtomic(from);
  if (from.kind === "string") return isNumeric(to) || isDatetime(to) || to.kind === "binary";
  return (isNumeric(from) && isNumeric(to)) || (isDatetime(from) && isDatetime(to));
}

/** Whether a cast can turn a value into null. */
export function castMayFail(from: DataType, to: DataType): boolean {
  if (from.kind === "null" || types.sameType(from, to) || to.kind === "string") return false;
  if (from.kind === "string") return to.kind !== "binary";
  if (from.kind === "date" || to.kind === "date") return !(isDatetime(from) && isDatetime(to));
  if (to.kind !== "decimal")
    return (
      (isFloating(from) && to.kind === "timestamp") ||
      (isNumeric(from) && !isIntegral(from) && isIntegral(to))
    );
  if (from.kind !== "decimal" && !isIntegral(from)) return from.kind !== "boolean";
  const { precision, scale } = asDecimal(from);
  return to.precision - to.scale < precision - scale + (to.scale < scale ? 1 : 0);
}
