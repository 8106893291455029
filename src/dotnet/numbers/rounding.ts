export const MidpointRounding = {
  ToEven: 0,
  AwayFromZero: 1,
  ToZero: 2,
  ToNegativeInfinity: 3,
  ToPositiveInfinity: 4,
};

export function divideRounded(numerator: bigint, denominator: bigint, mode: number): bigint {
  if (denominator < 0n) return divideRounded(-numerator, -denominator, mode);
  const quotient = numerator / denominator;
  const remainder = numerator % denominator;
  if (remainder === 0n || mode === MidpointRounding.ToZero) return quotient;
  const sign = remainder < 0n ? -1n : 1n;
  if (mode === MidpointRounding.ToNegativeInfinity) return sign < 0n ? quotient - 1n : quotient;
  if (mode === MidpointRounding.ToPositiveInfinity) return sign > 0n ? quotient + 1n : quotient;
  const excess = remainder * sign * 2n - denominator;
  const tieMovesAway = mode === MidpointRounding.AwayFromZero || quotient % 2n !== 0n;
  return excess > 0n || (excess === 0n && tieMovesAway) ? quotient + sign : quotient;
}

export function roundToEven(value: number): number {
  const rounded = Math.round(value);
  if (rounded - value !== 0.5 || rounded % 2 === 0) return rounded;
  return rounded - 1;
}

function roundAwayFromZero(value: number): number {
  return value < 0 ? -Math.round(-value) : Math.round(value);
}

/** By `MidpointRounding` value. */
export const ROUNDERS = [roundToEven, roundAwayFromZero, Math.trunc, Math.floor, Math.ceil];
