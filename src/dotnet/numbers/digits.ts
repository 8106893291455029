import type { FloatingKeyword } from "./integer-kinds.ts";

/** The number 0.`digits` × 10^`point`. `digits` has no leading zero, and is empty for zero. */
export interface Digits {
  readonly negative: boolean;
  readonly digits: string;
  readonly point: number;
}

/** The digits of `unscaled` × 10^-`scale`. */
export function scaledDigits(unscaled: number | bigint, scale = 0): Digits {
  const digits = String(unscaled).replace(/^[-0]/, "");
  return { negative: unscaled < 0, digits, point: digits ? digits.length - scale : 0 };
}

function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

function fromExponential(value: number, text: string): Digits {
  const [mantissa, exponent] = text.split("e");
  const digits = mantissa.replace(/[-.]/g, "").replace(/0+$/, "");
  return { negative: isNegative(value), digits, point: digits ? Number(exponent) + 1 : 0 };
}

/** The fewest digits that read back as the same value. */
export function shortestDigits(value: number, keyword: FloatingKeyword): Digits {
  if (keyword === "double") return fromExponential(value, value.toExponential());
  const exact = exactDigits(value);
  for (let count = 1; ; count++) {
    const candidate = roundDigits(exact, count, "even");
    if (Math.fround(Number(`0.${candidate.digits}0e${candidate.point}`)) === Math.abs(value))
      return candidate;
  }
}

/** Every digit of a finite binary number. */
export function exactDigits(value: number): Digits {
  let whole = Math.abs(value);
  let doublings = 0;
  for (; !Number.isInteger(whole); doublings++) whole *= 2;
  return { ...scaledDigits(BigInt(whole) * 5n ** BigInt(doublings), doublings), negative: isNegative(value) };
}

/** Keeps the first `count` digits, and drops trailing zeros. */
export function roundDigits(number: Digits, count: number, ties: "away" | "even" = "away"): Digits {
  const { negative, digits, point } = number;
  let kept = digits.slice(0, Math.max(count, 0));
  const dropped = count < 0 ? "" : digits.slice(count);
  const staysEven = ties === "even" && /^50*$/.test(dropped) && !/[13579]$/.test(kept);
  if (dropped >= "5" && !staysEven) {
    kept = kept.replace(/9+$/, "");
    if (kept === "") return { negative, digits: "1", point: point + 1 };
    return { negative, digits: kept.slice(0, -1) + (Number(kept.at(-1)) + 1), point };
  }
  kept = kept.replace(/0+$/, "");
  return { negative, digits: kept, point: kept ? point : 0 };
}

/** The digits before the decimal point: none for a number below one. */
export function wholePart({ digits, point }: Digits): string {
  return point > 0 ? digits.slice(0, point).padEnd(point, "0") : "";
}

export function fractionPart({ digits, point }: Digits): string {
  return point < 0 ? "0".repeat(-point) + digits : digits.slice(point);
}

export function exponentText(letter: string, exponent: number, width: number, showsPlus = true): string {
  const sign = exponent < 0 ? "-" : showsPlus ? "+" : "";
  return letter + sign + String(Math.abs(exponent)).padStart(width, "0");
}
