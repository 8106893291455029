import { isValid, wordsOf, type ColumnData } from "./column-data.ts";

/** A table this much larger than the rows is still cheaper than hashing them. */
const SPARE_SLOTS = 1024;

/** A column's values as 32-bit integers, or null if one is not. What a null row holds means nothing. */
export function smallIntegers(column: ColumnData): Int32Array | null {
  const { type, values, length } = column;
  if (type.kind === "integer" || type.kind === "date") return values as Int32Array;
  if (type.kind === "byte" || type.kind === "short") return new Int32Array(values as Int16Array);
  if (type.kind !== "long") return null;
  const words = wordsOf(values);
  const lows = new Int32Array(length);
  for (let row = 0; row < length; row++) {
    const low = (lows[row] = words[row * 2]);
    if (words[row * 2 + 1] !== low >> 31 && isValid(column, row)) return null;
  }
  return lows;
}

/** Whole numbers that lie close together, so that each can have a slot of its own. Null has the last. */
export interface DenseRange {
  readonly least: number;
  readonly size: number;
}

export function denseRange(values: Int32Array): DenseRange | null {
  let least = values[0] | 0;
  let most = least;
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value < least) least = value;
    if (value > most) most = value;
  }
  return most - least < values.length * 2 + SPARE_SLOTS ? { least, size: most - least + 1 } : null;
}

/** Each row's slot, or -1 for a value outside the range. */
export function denseSlots(values: Int32Array, column: ColumnData, { least, size }: DenseRange): Int32Array {
  const slots = new Int32Array(values.length);
  const most = least + size - 1;
  for (let row = 0; row < slots.length; row++) {
    const value = values[row];
    slots[row] = value >= least && value <= most ? value - least : -1;
  }
  if (column.validity)
    for (let row = 0; row < slots.length; row++) if (!isValid(column, row)) slots[row] = size;
  return slots;
}
