import { compareOrdered } from "../runtime/comparison.ts";
import { INVARIANT, type Provider } from "../runtime/culture.ts";
import { exception, overflow } from "../runtime/exception.ts";
import { hashString } from "../runtime/hashing.ts";
import { type Digits, exactDigits, roundDigits, scaledDigits } from "./digits.ts";
import { formatDecimal } from "./format.ts";
import type { FloatingKeyword } from "./integer-kinds.ts";
import { divideRounded, MidpointRounding } from "./rounding.ts";

export const MAX_UNSCALED = 2n ** 96n - 1n;
export const MAX_SCALE = 28;
export const DECIMAL_OVERFLOW = "Value was either too large or too small for a Decimal.";

function powerOfTen(exponent: number): bigint {
  return 10n ** BigInt(exponent);
}

function fits(unscaled: bigint): boolean {
  return unscaled <= MAX_UNSCALED && unscaled >= -MAX_UNSCALED;
}

/** The decimal nearest to numerator / denominator with at most `scale` decimals, if there is one. */
function nearest(numerator: bigint, denominator: bigint, scale: number): Decimal | undefined {
  for (let kept = Math.min(scale, MAX_SCALE); kept >= 0; kept--) {
    const unscaled = divideRounded(numerator * powerOfTen(kept), denominator, MidpointRounding.ToEven);
    if (fits(unscaled)) return new Decimal(unscaled, kept);
  }
  return undefined;
}

function orOverflow(value: Decimal | undefined): Decimal {
  if (!value) throw overflow(DECIMAL_OVERFLOW);
  return value;
}

/** Rounds to the digits that a decimal has, or throws when the whole part is too large. */
export function fit(unscaled: bigint, scale: number): Decimal {
  if (scale <= MAX_SCALE && fits(unscaled)) return new Decimal(unscaled, scale);
  return orOverflow(nearest(unscaled, powerOfTen(scale), scale));
}

/** `System.Decimal`: `unscaled` × 10^-`scale`. The scale is kept, so 1.50 prints as 1.50. */
export class Decimal {
  readonly unscaled: bigint;
  readonly scale: number;

  constructor(unscaled = 0n, scale = 0) {
    this.unscaled = unscaled;
    this.scale = scale;
  }

  /** Undefined when the number is too large. `scale` counts the decimals that were written. */
  static fromDigits({ negative, digits, point }: Digits, scale: number): Decimal | undefined {
    if (digits === "" || point < -MAX_SCALE) return new Decimal(0n, Math.min(Math.max(scale, 0), MAX_SCALE));
    if (point > MAX_SCALE + 1) return undefined;
    const numerator = BigInt(digits) * powerOfTen(Math.max(point - digits.length, 0));
    const denominator = powerOfTen(Math.max(digits.length - point, 0));
    return nearest(negative ? -numerator : numerator, denominator, Math.max(scale, 0));
  }

  /** Keeps the 15 digits that a double is sure of, or the 7 of a float. */
  static fromFloating(value: number, keyword: FloatingKeyword): Decimal {
    if (!Number.isFinite(value)) throw overflow(DECIMAL_OVERFLOW);
    const number = roundDigits(exactDigits(value), keyword === "double" ? 15 : 7, "even");
    return orOverflow(Decimal.fromDigits(number, number.digits.length - number.point)).#trimmed(0);
  }

  add(other: Decimal): Decimal {
    const scale = Math.max(this.scale, other.scale);
    return fit(this.#at(scale) + other.#at(scale), scale);
  }

  subtract(other: Decimal): Decimal {
    return this.add(other.negate());
  }

  multiply(other: Decimal): Decimal {
    return fit(this.unscaled * other.unscaled, this.scale + other.scale);
  }

  divide(other: Decimal): Decimal {
    if (other.unscaled === 0n) throw exception("DivideByZeroException");
    const scale = Math.max(this.scale, other.scale);
    const [numerator, denominator] = [this.#at(scale), other.#at(scale)];
    const naturalScale = Math.max(this.scale - other.scale, 0);
    const isExact = (numerator * powerOfTen(naturalScale)) % denominator === 0n;
    return orOverflow(nearest(numerator, denominator, MAX_SCALE)).#trimmed(isExact ? naturalScale : 0);
  }

  remainder(other: Decimal): Decimal {
    if (other.unscaled === 0n) throw exception("DivideByZeroException");
    if (this.abs().compareTo(other.abs()) < 0) return this;
    const scale = Math.max(this.scale, other.scale);
    return fit(this.#at(scale) % other.#at(scale), scale);
  }

  negate(): Decimal {
    return new Decimal(-this.unscaled, this.scale);
  }

  abs(): Decimal {
    return this.unscaled < 0n ? this.negate() : this;
  }

  round(decimals: number, mode: number): Decimal {
    if (decimals >= this.scale) return this;
    return new Decimal(divideRounded(this.unscaled, powerOfTen(this.scale - decimals), mode), decimals);
  }

  /** Drops the fraction. */
  toBigInt(): bigint {
    return this.unscaled / powerOfTen(this.scale);
  }

  /** .NET divides in floating point, which is not always the nearest double. */
  toNumber(): number {
    const magnitude = this.abs().unscaled;
    const whole = Number(BigInt.asUintN(64, magnitude)) + Number(magnitude >> 64n) * 2 ** 64;
    return (this.unscaled < 0n ? -whole : whole) / Number(`1e${this.scale}`);
  }

  compareTo(other: Decimal): number {
    const scale = Math.max(this.scale, other.scale);
    return compareOrdered(this.#at(scale), other.#at(scale));
  }

  equals(other: unknown): boolean {
    return other instanceof Decimal && this.compareTo(other) === 0;
  }

  hashCode(): number {
    return hashString(this.#trimmed(0).toString());
  }

  format(format: string | null, provider: Provider): string {
    return formatDecimal(this.unscaled, this.scale, format, provider ?? INVARIANT);
  }

  toString(): string {
    return this.format(null, null);
  }

  #at(scale: number): bigint {
    return scale === this.scale ? this.unscaled : this.unscaled * powerOfTen(scale - this.scale);
  }

  #trimmed(leastScale: number): Decimal {
    let { unscaled, scale } = this as Decimal;
    for (; scale > leastScale && unscaled % 10n === 0n; scale--) unscaled /= 10n;
    return new Decimal(unscaled, scale);
  }
}

/** The value of a literal such as `1.50` or `-2e3`, without its suffix. */
export function decimal(literal: string): Decimal {
  const [mantissa, exponent = "0"] = literal.toLowerCase().split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  const scale = fraction.length - Number(exponent);
  return orOverflow(Decimal.fromDigits(scaledDigits(BigInt(whole + fraction), scale), scale));
}
