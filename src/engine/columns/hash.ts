import { getBit } from "./bitmap.ts";
import { toCells } from "./cells.ts";
import { isValid, wordsOf, type ColumnData, type NumberArray } from "./column-data.ts";

const SEED = 42;
const MAX_LONG_DIGITS = 18;

/** Spark's Murmur3 hash of each row, so rows land in the partitions, and groups in the order, that Spark gives. */
export function hashRows(columns: readonly ColumnData[], rowCount: number): Int32Array {
  const hashes = new Int32Array(rowCount).fill(SEED);
  for (const column of columns) {
    const { type, validity, values, offsets } = column;
    // The commonest keys get loops of their own, which the JavaScript engine can inline.
    if (!validity && type.kind === "string") hashTexts(values as Uint8Array, offsets, hashes);
    else if (!validity && type.kind === "long") hashLongs(wordsOf(values), hashes);
    else {
      const hash = rowHasher(column);
      for (let row = 0; row < rowCount; row++) hashes[row] = hash(row, hashes[row]);
    }
  }
  return hashes;
}

function hashTexts(bytes: Uint8Array, offsets: Int32Array, hashes: Int32Array): void {
  for (let row = 0; row < hashes.length; row++)
    hashes[row] = hashBytes(bytes, offsets[row], offsets[row + 1], hashes[row]);
}

function hashLongs(words: Int32Array, hashes: Int32Array): void {
  for (let row = 0; row < hashes.length; row++)
    hashes[row] = hashLong(words[row * 2], words[row * 2 + 1], hashes[row]);
}

type RowHasher = (row: number, seed: number) => number;

function rowHasher(column: ColumnData): RowHasher {
  const hash = valueHasher(column);
  return column.validity ? (row, seed) => (isValid(column, row) ? hash(row, seed) : seed) : hash;
}

const double = new Float64Array(1);
const float = new Float32Array(double.buffer, 0, 1);
const bits = new Int32Array(double.buffer);

function valueHasher(column: ColumnData): RowHasher {
  const { type, offsets } = column;
  const numbers = column.values as NumberArray;
  switch (type.kind) {
    case "boolean":
      return (row, seed) => hashInt(getBit(column.values as Uint8Array, row), seed);
    case "long":
    case "timestamp": {
      const words = wordsOf(column.values);
      return (row, seed) => hashLong(words[row * 2], words[row * 2 + 1], seed);
    }
    case "float":
      return (row, seed) => {
        float[0] = numbers[row] + 0;
        return hashInt(Number.isNaN(float[0]) ? 0x7fc00000 : bits[0], seed);
      };
    case "double":
      return (row, seed) => {
        double[0] = numbers[row] + 0;
        return Number.isNaN(double[0]) ? hashLong(0, 0x7ff80000, seed) : hashLong(bits[0], bits[1], seed);
      };
    case "string":
    case "binary": {
      const bytes = column.values as Uint8Array;
      return (row, seed) => hashBytes(bytes, offsets[row], offsets[row + 1], seed);
    }
    case "decimal": {
      const words = wordsOf(column.values);
      if (type.precision <= MAX_LONG_DIGITS)
        return (row, seed) => hashLong(words[row * 4], words[row * 4 + 1], seed);
      const encoded = toCells(column).map((cell) => twosComplement((cell ?? 0n) as bigint));
      return (row, seed) => hashBytes(encoded[row], 0, encoded[row].length, seed);
    }
    case "array":
    case "map": {
      const element = rowHasher(column.children[0]);
      return (row, seed) => {
        for (let index = offsets[row]; index < offsets[row + 1]; index++) seed = element(index, seed);
        return seed;
      };
    }
    case "struct": {
      const fields = column.children.map(rowHasher);
      return (row, seed) => fields.reduce((hash, field) => field(row, hash), seed);
    }
    default:
      return (row, seed) => hashInt(numbers[row], seed);
  }
}

function twosComplement(value: bigint): Uint8Array {
  const bytes: number[] = [];
  do bytes.unshift(Number((value >> BigInt(bytes.length * 8)) & 0xffn));
  while (BigInt.asIntN(bytes.length * 8, value) !== value);
  return Uint8Array.from(bytes);
}

function mix(hash: number, word: number): number {
  const scrambled = Math.imul(word, 0xcc9e2d51);
  const mixed = hash ^ Math.imul((scrambled << 15) | (scrambled >>> 17), 0x1b873593);
  return (Math.imul((mixed << 13) | (mixed >>> 19), 5) + (0xe6546b64 | 0)) | 0;
}

function finish(state: number, length: number): number {
  let hash = state ^ length;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

function hashInt(value: number, seed: number): number {
  return finish(mix(seed, value), 4);
}

export function hashLong(low: number, high: number, seed: number): number {
  return finish(mix(mix(seed, low), high), 8);
}

/** Spark departs from Murmur3 here: each byte of the tail, sign-extended, gets a whole round. */
function hashBytes(bytes: Uint8Array, start: number, end: number, seed: number): number {
  let hash = seed;
  let at = start;
  for (; at + 4 <= end; at += 4)
    hash = mix(hash, bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24));
  for (; at < end; at++) hash = mix(hash, (bytes[at] << 24) >> 24);
  return finish(hash, end - start);
}
