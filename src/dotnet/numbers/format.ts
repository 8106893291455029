import { type Culture, INVARIANT } from "../runtime/culture.ts";
import { type DotnetException, formatError } from "../runtime/exception.ts";
import { formatCustom } from "./custom-format.ts";
import {
  type Digits,
  exactDigits,
  exponentText,
  fractionPart,
  roundDigits,
  scaledDigits,
  shortestDigits,
  wholePart,
} from "./digits.ts";
import type { FloatingKeyword } from "./integer-kinds.ts";

interface Specifier {
  /** In upper case. */
  readonly letter: string;
  readonly isLowerCase: boolean;
  readonly precision: number | undefined;
}

const GENERAL: Specifier = { letter: "G", isLowerCase: false, precision: undefined };

/** Digits that a custom format keeps, and digits that the shortest form writes without an exponent. */
const PRECISIONS = { float: { custom: 7, plain: 9 }, double: { custom: 15, plain: 17 } };

function badSpecifier(): DotnetException {
  return formatError("Format specifier was invalid.");
}

/** Undefined for a custom format. */
function parseSpecifier(format: string | null): Specifier | undefined {
  if (!format) return GENERAL;
  if (!/^[a-z]\d*$/i.test(format)) return undefined;
  const precision = format.length > 1 ? Number(format.slice(1)) : undefined;
  if (precision !== undefined && precision > 999_999_999) throw badSpecifier();
  const letter = format[0].toUpperCase();
  return { letter, isLowerCase: letter !== format[0], precision };
}

function withFraction(whole: string, fraction: string): string {
  return fraction ? `${whole || "0"}.${fraction}` : whole || "0";
}

function scientific(
  { digits, point }: Digits,
  letter: string,
  decimals: number,
  exponentWidth: number,
): string {
  const mantissa = withFraction(digits.slice(0, 1), digits.slice(1).padEnd(decimals, "0"));
  return mantissa + exponentText(letter, digits ? point - 1 : 0, exponentWidth);
}

function general(number: Digits, plainDigits: number, letter: string): string {
  if (number.point > plainDigits || number.point < -3) return scientific(number, letter, 0, 2);
  return withFraction(wholePart(number), fractionPart(number));
}

function formatStandard(number: Digits, specifier: Specifier, culture: Culture, isBinary: boolean): string {
  const { letter, isLowerCase, precision } = specifier;
  const ties = isBinary ? "even" : "away";
  const exponentLetter = isLowerCase ? "e" : "E";
  // Only binary floating point has a negative zero.
  const signed = (rounded: Digits, text: string, negativeText = `-${text}`): string =>
    rounded.negative && (isBinary || rounded.digits) ? negativeText : text;

  if (letter === "E") {
    const rounded = roundDigits(number, (precision ?? 6) + 1, ties);
    return signed(rounded, scientific(rounded, exponentLetter, precision ?? 6, 3));
  }
  if (letter === "G" || letter === "R") {
    const rounded = roundDigits(number, precision || number.digits.length, ties);
    return signed(rounded, general(rounded, precision || Math.max(number.digits.length, 1), exponentLetter));
  }
  if (!"FNPC".includes(letter)) throw badSpecifier();

  const decimals = precision ?? (letter === "C" ? 2 : culture.decimalDigits);
  const point = number.point + (letter === "P" ? 2 : 0);
  const rounded = roundDigits({ ...number, point }, point + decimals, ties);
  const whole = letter === "F" ? wholePart(rounded) : wholePart(rounded).replace(/\B(?=(\d{3})+$)/g, ",");
  const text = withFraction(whole, fractionPart(rounded).padEnd(decimals, "0"));
  if (letter === "C") {
    return signed(rounded, culture.currencySymbol + text, culture.negativeCurrency.replace("#", text));
  }
  return signed(rounded, letter === "P" ? culture.percent.replace("#", text) : text);
}

export function formatInteger(
  value: number | bigint,
  bits: number,
  format: string,
  culture: Culture,
): string {
  const specifier = parseSpecifier(format);
  if (!specifier) return formatCustom(scaledDigits(value), format, false);
  const { letter, isLowerCase, precision = 0 } = specifier;
  if (letter === "D") return String(value).replace(/\d+/, (digits) => digits.padStart(precision, "0"));
  if (letter !== "X" && letter !== "B") return formatStandard(scaledDigits(value), specifier, culture, false);
  const digits = BigInt.asUintN(bits, BigInt(value)).toString(letter === "X" ? 16 : 2);
  return (isLowerCase ? digits : digits.toUpperCase()).padStart(precision, "0");
}

export function formatDecimal(
  unscaled: bigint,
  scale: number,
  format: string | null,
  culture: Culture,
): string {
  const number = scaledDigits(unscaled, scale);
  const specifier = parseSpecifier(format);
  if (!specifier) return formatCustom(number, format!, false);
  if (!"GR".includes(specifier.letter) || specifier.precision !== undefined) {
    return formatStandard(number, specifier, culture, false);
  }
  return (
    (number.negative ? "-" : "") + withFraction(wholePart(number), fractionPart(number).padEnd(scale, "0"))
  );
}

export function formatFloating(
  value: number,
  keyword: FloatingKeyword,
  format: string | null,
  culture: Culture,
): string {
  if (Number.isNaN(value)) return "NaN";
  if (!Number.isFinite(value)) return (value < 0 ? "-" : "") + culture.infinity;
  if (!format && keyword === "double" && hasPlainForm(value)) return String(value);
  const specifier = parseSpecifier(format);
  const { custom, plain } = PRECISIONS[keyword];
  if (!specifier) return formatCustom(roundDigits(exactDigits(value), custom, "even"), format!, true);
  const { letter, precision, isLowerCase } = specifier;
  if (letter !== "R" && (letter !== "G" || precision))
    return formatStandard(exactDigits(value), specifier, culture, true);
  const number = shortestDigits(value, keyword);
  return (number.negative ? "-" : "") + general(number, plain, isLowerCase ? "e" : "E");
}

/** Whether JavaScript and .NET write the double alike. */
function hasPlainForm(value: number): boolean {
  const magnitude = Math.abs(value);
  return magnitude >= 1e-4 && magnitude < 1e15;
}

export function formatDouble(value: number): string {
  return formatFloating(value, "double", null, INVARIANT);
}
