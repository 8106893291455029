import type { Culture } from "../runtime/culture.ts";
import { Decimal } from "./decimal.ts";
import { type FloatingKeyword, type IntegerKind, represent, wrap } from "./integer-kinds.ts";
import type { Digits } from "./digits.ts";
import { trim } from "../text/characters.ts";

export const NumberStyles = {
  None: 0,
  AllowLeadingWhite: 1,
  AllowTrailingWhite: 2,
  AllowLeadingSign: 4,
  Integer: 7,
  AllowTrailingSign: 8,
  AllowParentheses: 16,
  AllowDecimalPoint: 32,
  AllowThousands: 64,
  Number: 111,
  AllowExponent: 128,
  Float: 167,
  AllowCurrencySymbol: 256,
  Currency: 383,
  Any: 511,
  AllowHexSpecifier: 512,
  HexNumber: 515,
};

/** Failures are values, so that `TryParse` costs no exception. */
export const MALFORMED = Symbol("malformed");
export const TOO_LARGE = Symbol("too large");
export type Parsed<Value> = Value | typeof MALFORMED | typeof TOO_LARGE;

const NUMBER = /^([^\d.]*)(\d[\d,]*)?(\.\d*)?(?:[eE]([+-]?\d+))?([^\d\0]*)\0*$/;
const HEX_NUMBER = /^([\t-\r ]*)([\da-f]+)([\t-\r ]*)$/i;
const SMALL_INTEGER = /^-?\d{1,9}$/;
const PLAIN_NUMBER = /^-?\d+(?:\.\d+)?$/;

/** Reads the signs, spaces and currency symbol around the digits. Undefined when `styles` forbids them. */
function readSign(prefix: string, suffix: string, styles: number, culture: Culture): "+" | "-" | undefined {
  const symbol = styles & NumberStyles.AllowCurrencySymbol ? culture.currencySymbol : undefined;
  let [before, after] = [prefix, suffix];
  if (symbol && before.includes(symbol)) before = before.replace(symbol, "").replace(/(?<=\S) +$/, "");
  else if (symbol) after = after.replace(symbol, "");
  if (styles & NumberStyles.AllowLeadingWhite) before = before.replace(/^[\t-\r ]+/, "");
  if (styles & NumberStyles.AllowTrailingWhite) after = after.replace(/[\t-\r ]/g, "");
  if (before === "(" && after === ")") return styles & NumberStyles.AllowParentheses ? "-" : undefined;
  const sign = before + after;
  if (sign === "") return "+";
  const allowance = before ? NumberStyles.AllowLeadingSign : NumberStyles.AllowTrailingSign;
  return (sign === "+" || sign === "-") && styles & allowance ? sign : undefined;
}

/** `scale` counts the decimals that were written. */
function readNumber(
  text: string,
  styles: number,
  culture: Culture,
): (Digits & { scale: number }) | undefined {
  const [, prefix, grouped = "", pointAndFraction, exponent, suffix] = NUMBER.exec(text) ?? [];
  if (prefix === undefined) return undefined;
  if (grouped.includes(",") && !(styles & NumberStyles.AllowThousands)) return undefined;
  if (pointAndFraction && !(styles & NumberStyles.AllowDecimalPoint)) return undefined;
  if (exponent && !(styles & NumberStyles.AllowExponent)) return undefined;
  const fraction = pointAndFraction?.slice(1) ?? "";
  const written = grouped.replaceAll(",", "") + fraction;
  const sign = readSign(prefix, suffix, styles, culture);
  if (written === "" || !sign) return undefined;
  const digits = written.replace(/^0+/, "");
  const scale = fraction.length - Math.max(Math.min(Number(exponent ?? 0), 1e9), -1e9);
  return { negative: sign === "-", digits, point: digits ? digits.length - scale : 0, scale };
}

function parseHexadecimal(text: string, kind: IntegerKind, styles: number): Parsed<number | bigint> {
  const [, before, digits, after] = HEX_NUMBER.exec(text) ?? [];
  if (!digits || (before && !(styles & NumberStyles.AllowLeadingWhite))) return MALFORMED;
  if (after && !(styles & NumberStyles.AllowTrailingWhite)) return MALFORMED;
  const bits = BigInt(`0x${digits}`);
  return bits >> BigInt(kind.bits) ? TOO_LARGE : represent(wrap(bits, kind), kind);
}

export function parseInteger(
  text: string,
  kind: IntegerKind,
  styles: number,
  culture: Culture,
): Parsed<number | bigint> {
  if (styles === NumberStyles.Integer && kind.bits >= 32 && kind.min < 0n && SMALL_INTEGER.test(text)) {
    return kind.bits === 32 ? Number(text) | 0 : BigInt(text);
  }
  if (styles & NumberStyles.AllowHexSpecifier) return parseHexadecimal(text, kind, styles);
  const number = readNumber(text, styles, culture);
  if (!number) return MALFORMED;
  const { negative, digits, point } = number;
  if (point > 20 || /[1-9]/.test(digits.slice(Math.max(point, 0)))) return TOO_LARGE;
  const value = BigInt(digits.slice(0, point).padEnd(point, "0")) * (negative ? -1n : 1n);
  return value < kind.min || value > kind.max ? TOO_LARGE : represent(value, kind);
}

export function parseFloating(
  text: string,
  keyword: FloatingKeyword,
  styles: number,
  culture: Culture,
): Parsed<number> {
  const round = keyword === "float" ? Math.fround : Number;
  if ((styles & NumberStyles.Float) === NumberStyles.Float && PLAIN_NUMBER.test(text))
    return round(Number(text));
  const number = readNumber(text, styles, culture);
  if (number) return round(Number(`${number.negative ? "-" : ""}0.${number.digits}0e${number.point}`));
  const [, sign, word] = /^([+-]?)([^]*)$/.exec(trim(text).toLowerCase())!;
  if (word === culture.infinity.toLowerCase()) return sign === "-" ? -Infinity : Infinity;
  return word === "nan" ? NaN : MALFORMED;
}

export function parseDecimal(text: string, styles: number, culture: Culture): Parsed<Decimal> {
  const number = readNumber(text, styles, culture);
  return number ? (Decimal.fromDigits(number, number.scale) ?? TOO_LARGE) : MALFORMED;
}
