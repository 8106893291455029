import type { Cell, DataType } from "../../core/data-type.ts";
import type { DecimalType } from "../types/data-types.ts";
import { datePattern } from "../types/date-pattern.ts";
import { daysOfMicros, parseDate, parseTimestamp } from "../types/datetime.ts";
import { fitDecimal, parseDecimal, type Decimal } from "../types/decimal.ts";
import type { ReadOptions } from "./read-options.ts";

/** Gives null for text that is no such value. Unlike a cast, it forgives neither spaces nor fractions. */
export type TextParser = (text: string) => Cell;

const INTEGER_TEXT = /^[-+]?\d{1,400}$/;
/** What Java's `Double.parseDouble` takes, hexadecimal aside. */
const DOUBLE_TEXT = /^[-+]?(NaN|Infinity|(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?[fFdD]?)$/;
const LONGEST_NUMBER = 1000;

function smallInteger(bits: number): TextParser {
  const bound = 2 ** (bits - 1);
  return (text) => {
    const value = INTEGER_TEXT.test(text) ? Number(text) : NaN;
    return value >= -bound && value < bound ? value | 0 : null;
  };
}

export const parseInteger = smallInteger(32);

export function parseLong(text: string): bigint | null {
  if (!INTEGER_TEXT.test(text)) return null;
  const value = BigInt(text);
  return value === BigInt.asIntN(64, value) ? value : null;
}

function parseDouble(text: string): number | null {
  const trimmed = text.trim();
  return DOUBLE_TEXT.test(trimmed) ? parseFloat(trimmed) : null;
}

export function parseExactNumber(text: string): Decimal | null {
  return text.length > LONGEST_NUMBER ? null : parseDecimal(text);
}

export function digitsOf({ unscaled }: Decimal): number {
  return String(unscaled).replace("-", "").length;
}

export function decimalCell(text: string, type: DecimalType): bigint | null {
  const decimal = parseExactNumber(text);
  return decimal && fitDecimal(decimal.unscaled, decimal.scale, type);
}

/** Whether the option `locale` writes decimal commas; undefined when it is not set. */
export function localeHasDecimalComma(options: ReadOptions): boolean | undefined {
  const locale = options.text("locale");
  if (locale === undefined) return undefined;
  try {
    return new Intl.NumberFormat(locale, { numberingSystem: "latn" }).format(0.5) === "0,5";
  } catch {
    throw options.invalid("locale", "en-US, de-DE");
  }
}

export function withDecimalPoint(text: string): string {
  return text.replace(/[.\s]/g, "").replace(",", ".");
}

function dateParser(options: ReadOptions): TextParser {
  const pattern = options.text("dateFormat");
  if (pattern === undefined) return parseDate;
  const { parse } = datePattern(pattern);
  return (text) => {
    const micros = parse(text);
    return micros === null ? null : daysOfMicros(micros);
  };
}

/** Null for a type that has no text form in a file. */
export function textParser(type: DataType, options: ReadOptions): TextParser | null {
  switch (type.kind) {
    case "string":
      return (text) => text;
    case "boolean":
      return (text) => (/^(true|false)$/i.test(text) ? text.length === 4 : null);
    case "byte":
      return smallInteger(8);
    case "short":
      return smallInteger(16);
    case "integer":
      return parseInteger;
    case "long":
      return parseLong;
    case "float":
    case "double": {
      const nan = options.text("nanValue") ?? "NaN";
      const [above, below] = [options.text("positiveInf") ?? "Inf", options.text("negativeInf") ?? "-Inf"];
      return (text) =>
        text === nan ? NaN : text === above ? Infinity : text === below ? -Infinity : parseDouble(text);
    }
    case "decimal":
      return localeHasDecimalComma(options)
        ? (text) => decimalCell(withDecimalPoint(text), type)
        : (text) => decimalCell(text.replaceAll(",", ""), type);
    case "date":
      return dateParser(options);
    case "timestamp": {
      const pattern = options.text("timestampFormat");
      return pattern === undefined ? parseTimestamp : datePattern(pattern).parse;
    }
    default:
      return null;
  }
}
