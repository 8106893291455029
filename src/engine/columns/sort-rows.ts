import { isValid, wordsOf, type ColumnData, type NumberArray } from "./column-data.ts";
import { rowOrder } from "./compare-rows.ts";
import { groupRows } from "./groups.ts";
import { rowNumbers } from "./reshape.ts";

const DIGIT_BITS = 11;
const SIGN = 1 << 31;

export interface SortColumn {
  readonly column: ColumnData;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

/** The row numbers in order. A stable radix sort, from the last key's lowest word up. */
export function sortRows(keys: readonly SortColumn[], rowCount: number): Int32Array {
  let rows = rowNumbers(rowCount);
  for (const { column, descending, nullsFirst } of keys.toReversed()) {
    for (const words of orderedWords(column)) {
      if (descending) for (let row = 0; row < rowCount; row++) words[row] = ~words[row];
      if (column.validity) for (let row = 0; row < rowCount; row++) if (!isValid(column, row)) words[row] = 0;
      rows = sortByWord(rows, words);
    }
    if (column.validity)
      rows = sortByWord(
        rows,
        rowNumbers(rowCount).map((row) => Number(isValid(column, row) === nullsFirst)),
      );
  }
  return rows;
}

/** Fresh arrays, least significant first, whose order as unsigned numbers is the order of the values. */
function orderedWords(column: ColumnData): Int32Array[] {
  const { type, length } = column;
  if (["byte", "short", "integer", "date"].includes(type.kind))
    return [new Int32Array(column.values as NumberArray).map((value) => value ^ SIGN)];
  const isFloating = type.kind === "float" || type.kind === "double";
  if (!isFloating && type.kind !== "long" && type.kind !== "timestamp") return [ranksOf(column)];
  const doubles = isFloating ? new Float64Array(column.values as NumberArray) : null;
  const words = wordsOf(doubles ?? column.values);
  const [lows, highs] = [new Int32Array(length), new Int32Array(length)];
  for (let row = 0; row < length; row++) {
    const flip = doubles && doubles[row] < 0 ? -1 : 0;
    const isNaN = doubles !== null && Number.isNaN(doubles[row]);
    lows[row] = isNaN ? -1 : words[row * 2] ^ flip;
    // Setting the sign of a double that is not negative also makes -0 equal 0.
    highs[row] = isNaN
      ? -1
      : !doubles
        ? words[row * 2 + 1] ^ SIGN
        : flip
          ? ~words[row * 2 + 1]
          : words[row * 2 + 1] | SIGN;
  }
  return [lows, highs];
}

/** Compares only the distinct values. */
function ranksOf(column: ColumnData): Int32Array {
  const { ids, count, firstRows } = groupRows([column], column.length);
  const ranks = new Int32Array(count);
  Array.from(firstRows)
    .sort(rowOrder(column, column))
    .forEach((row, rank) => (ranks[ids[row]] = rank));
  return ids.map((id) => ranks[id]);
}

function sortByWord(given: Int32Array, words: Int32Array): Int32Array {
  const { length } = given;
  const mask = (1 << DIGIT_BITS) - 1;
  let [rows, nextRows]: Int32Array[] = [given, new Int32Array(length)];
  let [keys, nextKeys] = [new Int32Array(length), new Int32Array(length)];
  let varying = 0;
  for (let index = 0; index < length; index++) varying |= (keys[index] = words[rows[index]]) ^ words[0];
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    if (((varying >>> shift) & mask) === 0) continue;
    const starts = new Int32Array(mask + 2);
    for (let index = 0; index < length; index++) starts[((keys[index] >>> shift) & mask) + 1]++;
    for (let digit = 0; digit < mask; digit++) starts[digit + 1] += starts[digit];
    for (let index = 0; index < length; index++) {
      const place = starts[(keys[index] >>> shift) & mask]++;
      nextRows[place] = rows[index];
      nextKeys[place] = keys[index];
    }
    [rows, nextRows, keys, nextKeys] = [nextRows, rows, nextKeys, keys];
  }
  return rows;
}
