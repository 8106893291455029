import type { DecimalType } from "./data-types.ts";

/** The number `unscaled / 10^scale`. */
export interface Decimal {
  readonly unscaled: bigint;
  readonly scale: number;
}

export type Rounding = "half-up" | "half-even" | "floor" | "ceiling" | "down";

/** Past this many places every double and decimal is zero or overflows, so larger exponents are cut to it. */
const MAX_EXPONENT = 2000;

export function powerOfTen(exponent: number): bigint {
  return 10n ** BigInt(Math.min(exponent, MAX_EXPONENT));
}

export function divideRounded(dividend: bigint, divisor: bigint, rounding: Rounding): bigint {
  const quotient = dividend / divisor;
  const remainder = dividend % divisor;
  if (remainder === 0n || rounding === "down") return quotient;
  const away = dividend < 0n !== divisor < 0n ? -1n : 1n;
  if (rounding === "floor") return away < 0n ? quotient - 1n : quotient;
  if (rounding === "ceiling") return away > 0n ? quotient + 1n : quotient;
  const excess = magnitude(remainder) * 2n - magnitude(divisor);
  const tieStays = rounding === "half-even" && quotient % 2n === 0n;
  return excess < 0n || (excess === 0n && tieStays) ? quotient : quotient + away;
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function rescale(unscaled: bigint, from: number, to: number, rounding: Rounding = "half-up"): bigint {
  return to >= from
    ? unscaled * powerOfTen(to - from)
    : divideRounded(unscaled, powerOfTen(from - to), rounding);
}

/** The cell of `type` nearest to the number, or null when it has too many digits. */
export function fitDecimal(unscaled: bigint, scale: number, type: DecimalType): bigint | null {
  const result = rescale(unscaled, scale, type.scale);
  return magnitude(result) < powerOfTen(type.precision) ? result : null;
}

export function parseDecimal(text: string): Decimal | null {
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text);
  if (!match) return null;
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  return { unscaled: BigInt(sign + whole + fraction), scale: fraction.length - Number(exponent) };
}

export function formatDecimal(unscaled: bigint, scale: number): string {
  const digits = String(magnitude(unscaled)).padStart(scale + 1, "0");
  const text = scale > 0 ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits;
  return unscaled < 0n ? `-${text}` : text;
}

export function decimalToNumber(unscaled: bigint, scale: number): number {
  return Number(`${unscaled}e${-scale}`);
}
