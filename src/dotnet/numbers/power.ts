/** A number held as the sum of two doubles, which gives it about 106 bits. */
type Wide = readonly [high: number, low: number];

const SPLITTER = 2 ** 27 + 1;
const LARGEST_EXPONENT = 2 ** 20;

const SMALLEST_NORMAL = 2.2250738585072014e-308;

/** Beyond these, the low parts overflow or lose bits. */
function isSafe(size: number): boolean {
  return size > 1e-280 && size < 1e280;
}

function upperHalf(value: number): number {
  const scaled = SPLITTER * value;
  return scaled - (scaled - value);
}

/** Dekker's product. */
function multiply([left, leftLow]: Wide, [right, rightLow]: Wide): Wide {
  const product = left * right;
  const [a, c] = [upperHalf(left), upperHalf(right)];
  const [b, d] = [left - a, right - c];
  const error = a * c - product + a * d + b * c + b * d + (left * rightLow + leftLow * right);
  const high = product + error;
  return [high, error - (high - product)];
}

function reciprocal(value: Wide): number {
  const guess = 1 / value[0];
  const [high, low] = multiply(value, [guess, 0]);
  return guess + guess * (1 - high - low);
}

function wholePower(base: number, exponent: number): number {
  let result: Wide = [1, 0];
  let square: Wide = [base, 0];
  for (let rest = Math.abs(exponent); rest > 0; rest >>= 1) {
    if (rest & 1) result = multiply(result, square);
    if (rest > 1) square = multiply(square, square);
  }
  return exponent < 0 ? reciprocal(result) : result[0];
}

/** `Math.Pow`. JavaScript's `**` can miss the nearest double, even for 10 ** -5, so whole powers are redone. */
export function power(base: number, exponent: number): number {
  // IEEE 754 gives 1 in two cases where JavaScript gives NaN.
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  if (exponent === 2) return base * base;
  const estimate = base ** exponent;
  const size = Math.abs(estimate);
  const isRedone = Number.isInteger(exponent) && Math.abs(exponent) <= LARGEST_EXPONENT;
  if (!isRedone || !(size >= SMALLEST_NORMAL && size < Infinity)) return estimate;
  if (isSafe(size)) return wholePower(base, exponent);
  // Powers of two scale exactly, so the rest of the base can be raised by itself.
  const shift = Math.trunc(Math.log2(Math.abs(base)));
  const rest = base / 2 ** shift;
  return isSafe(Math.abs(rest ** exponent)) ? wholePower(rest, exponent) * 2 ** (shift * exponent) : estimate;
}
