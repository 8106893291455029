import { exception, overflow } from "./exception.ts";

export const INT_MIN = -(2 ** 31);
export const INT_MAX = 2 ** 31 - 1;
export const LONG_MIN = -(2n ** 63n);

function checkIntDivision(dividend: number, divisor: number): void {
  if (divisor === 0) throw exception("DivideByZeroException");
  if (divisor === -1 && dividend === INT_MIN) throw overflow();
}

/** For int and uint. Adding zero turns JavaScript's -0 into 0. */
export function divideInt(dividend: number, divisor: number): number {
  checkIntDivision(dividend, divisor);
  return Math.trunc(dividend / divisor) + 0;
}

export function remainderInt(dividend: number, divisor: number): number {
  checkIntDivision(dividend, divisor);
  return (dividend % divisor) + 0;
}

function checkLongDivision(dividend: bigint, divisor: bigint): void {
  if (divisor === 0n) throw exception("DivideByZeroException");
  if (divisor === -1n && dividend === LONG_MIN) throw overflow();
}

export function divideLong(dividend: bigint, divisor: bigint): bigint {
  checkLongDivision(dividend, divisor);
  return dividend / divisor;
}

export function remainderLong(dividend: bigint, divisor: bigint): bigint {
  checkLongDivision(dividend, divisor);
  return dividend % divisor;
}

export function checkedInt(exact: number): number {
  if ((exact | 0) !== exact) throw overflow();
  return exact | 0;
}

export function checkedUInt(exact: number): number {
  if (exact >>> 0 !== exact) throw overflow();
  return exact >>> 0;
}

export function checkedLong(exact: bigint): bigint {
  if (BigInt.asIntN(64, exact) !== exact) throw overflow();
  return exact;
}

export function checkedULong(exact: bigint): bigint {
  if (BigInt.asUintN(64, exact) !== exact) throw overflow();
  return exact;
}
