import type { Cell, DataType } from "../../core/data-type.ts";
import { encodeText } from "../columns/strings.ts";
import { castMayFail } from "./coercion.ts";
import { isFloating, isIntegral, isNumeric, sameType } from "./data-types.ts";
import {
  daysOfMicros,
  floorDivide,
  MICROS_PER_DAY,
  MICROS_PER_SECOND,
  parseDate,
  parseTimestamp,
  trimBlanks,
} from "./datetime.ts";
import { decimalToNumber, fitDecimal, parseDecimal, rescale } from "./decimal.ts";
import { castToText } from "./format-cell.ts";

export type CellCaster = (cell: Cell) => Cell;
type Conversion = (cell: never) => Cell;

const BITS: Partial<Record<DataType["kind"], number>> = { byte: 8, short: 16, integer: 32, long: 64 };
const LONG_MAX = 2n ** 63n - 1n;

/** Spark's non-ANSI cast, where what does not convert becomes null. Null when Spark refuses the cast. */
export function cellCaster(from: DataType, to: DataType): CellCaster | null {
  if (from.kind === "null" || sameType(from, to)) return (cell) => cell;
  const convert = conversion(from, to);
  return convert && ((cell) => (cell === null ? null : convert(cell as never)));
}

function conversion(from: DataType, to: DataType): Conversion | null {
  if (to.kind === "string") return (cell: Cell) => castToText(cell, from);
  if (from.kind === "string") return fromText(to);
  if (from.kind === "array" && to.kind === "array") {
    const element = cellCaster(from.element, to.element);
    return element && ((items: Cell[]) => items.map(element));
  }
  if (from.kind === "map" && to.kind === "map") {
    const key = cellCaster(from.key, to.key);
    const value = cellCaster(from.value, to.value);
    if (castMayFail(from.key, to.key)) return null;
    return key && value && ((entries: Cell[][]) => entries.map((entry) => [key(entry[0]), value(entry[1])]));
  }
  if (from.kind === "struct" && to.kind === "struct" && from.fields.length === to.fields.length) {
    const fields = from.fields.map((field, index) => cellCaster(field.type, to.fields[index].type));
    return fields.includes(null) ? null : (cells: Cell[]) => cells.map((cell, index) => fields[index]!(cell));
  }
  if (from.kind === "date") {
    if (to.kind === "timestamp") return (days: number) => BigInt.asIntN(64, BigInt(days) * MICROS_PER_DAY);
    return isNumeric(to) || to.kind === "boolean" ? () => null : null;
  }
  if (from.kind === "timestamp") {
    if (to.kind === "date") return daysOfMicros;
    if (isIntegral(to)) return (micros: bigint) => wrapInteger(floorDivide(micros, MICROS_PER_SECOND), to);
    return to.kind === "binary" ? null : fromExact(6, to);
  }
  if (from.kind === "boolean" && to.kind === "timestamp") return (flag: boolean) => BigInt(flag);
  if (isIntegral(from) && to.kind === "binary")
    return (value: number | bigint) => bigEndian(BigInt(value), from);
  if (isFloating(from)) return fromDouble(to);
  if (from.kind === "decimal") return fromExact(from.scale, to);
  const exact = isIntegral(from) || from.kind === "boolean" ? fromExact(0, to) : null;
  return exact && ((value: number | bigint | boolean) => exact(BigInt(value)));
}

/** The low bits of `value`, as a cell of an integral type. */
export function wrapInteger(value: bigint, type: DataType): number | bigint {
  const wrapped = BigInt.asIntN(BITS[type.kind]!, value);
  return type.kind === "long" ? wrapped : Number(wrapped);
}

export function saturateLong(value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  return value >= 2 ** 63 ? LONG_MAX : value <= -(2 ** 63) ? -LONG_MAX - 1n : BigInt(Math.trunc(value));
}

function bigEndian(value: bigint, type: DataType): Uint8Array {
  const length = BITS[type.kind]! / 8;
  return Uint8Array.from({ length }, (_, index) =>
    Number((value >> BigInt((length - 1 - index) * 8)) & 0xffn),
  );
}

function fromExact(scale: number, to: DataType): ((unscaled: bigint) => Cell) | null {
  if (isIntegral(to)) return (unscaled) => wrapInteger(rescale(unscaled, scale, 0, "down"), to);
  switch (to.kind) {
    case "boolean":
      return (unscaled) => unscaled !== 0n;
    case "double":
      return (unscaled) => decimalToNumber(unscaled, scale);
    case "float":
      return (unscaled) => Math.fround(decimalToNumber(unscaled, scale));
    case "decimal":
      return (unscaled) => fitDecimal(unscaled, scale, to);
    case "timestamp":
      return (unscaled) => BigInt.asIntN(64, rescale(unscaled, scale, 6, "down"));
    default:
      return null;
  }
}

function fromDouble(to: DataType): ((value: number) => Cell) | null {
  switch (to.kind) {
    case "boolean":
      return (value) => value !== 0;
    case "double":
      return (value) => value;
    case "float":
      return Math.fround;
    case "long":
      return saturateLong;
    case "byte":
    case "short":
    case "integer": {
      const shift = 32 - BITS[to.kind]!;
      return (value) => (Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, value)) << shift) >> shift;
    }
    case "decimal": {
      const parse = fromText(to)!;
      return (value) => parse(String(value));
    }
    case "timestamp":
      return (value) => (Number.isFinite(value) ? saturateLong(value * 1e6) : null);
    default:
      return null;
  }
}

function fromText(to: DataType): ((text: string) => Cell) | null {
  if (isIntegral(to)) return (text) => parseInteger(text, to);
  switch (to.kind) {
    case "boolean":
      return (text) =>
        /^(t|true|y|yes|1)$/i.test(trimBlanks(text))
          ? true
          : /^(f|false|n|no|0)$/i.test(trimBlanks(text))
            ? false
            : null;
    case "double":
      return parseDouble;
    case "float":
      return (text) => {
        const value = parseDouble(text);
        return value === null ? null : Math.fround(value);
      };
    case "decimal":
      return (text) => {
        const value = parseDecimal(trimBlanks(text));
        return value && fitDecimal(value.unscaled, value.scale, to);
      };
    case "date":
      return parseDate;
    case "timestamp":
      return parseTimestamp;
    case "binary":
      return encodeText;
    default:
      return null;
  }
}

function parseInteger(text: string, type: DataType): Cell {
  const match = /^([+-]?)(?=[\d.])(\d*)(?:\.\d*)?$/.exec(trimBlanks(text));
  if (!match) return null;
  const value = BigInt(`${match[1]}0${match[2]}`);
  const cell = wrapInteger(value, type);
  return BigInt(cell) === value ? cell : null;
}

function parseDouble(text: string): number | null {
  const trimmed = trimBlanks(text);
  const digits = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[df]?$/i.exec(trimmed);
  if (digits) return Number(digits[1]);
  if (/^[+-]?inf(inity)?$/i.test(trimmed)) return trimmed.startsWith("-") ? -Infinity : Infinity;
  return /^nan$/i.test(trimmed) || /^[+-]NaN$/.test(trimmed) ? NaN : null;
}
