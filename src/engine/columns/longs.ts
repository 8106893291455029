import { wordsOf } from "./column-data.ts";

const WORD = 2 ** 32;

/** Each long as its nearest double, without making a bigint. */
export function longsToDoubles(longs: BigInt64Array): Float64Array {
  const words = wordsOf(longs);
  const doubles = new Float64Array(longs.length);
  for (let row = 0; row < doubles.length; row++)
    doubles[row] = words[row * 2 + 1] * WORD + (words[row * 2] >>> 0);
  return doubles;
}

/** The numbers must be whole, and within a long's range. */
export function wholeNumbersToLongs(numbers: ArrayLike<number>): BigInt64Array {
  const longs = new BigInt64Array(numbers.length);
  const words = wordsOf(longs);
  for (let row = 0; row < numbers.length; row++) {
    words[row * 2] = numbers[row];
    words[row * 2 + 1] = Math.floor(numbers[row] / WORD);
  }
  return longs;
}
