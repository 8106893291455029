import type { DataType } from "../../core/data-type.ts";
import { engineProblems } from "../problems.ts";
import { getBit, makeBitmap, setBit, sliceBits } from "./bitmap.ts";
import { fromCells } from "./cells.ts";
import {
  allocateValues,
  batchBytes,
  childTypes,
  makeColumn,
  totalRows,
  wordsOf,
  type Batch,
  type ColumnData,
  type ValueArray,
} from "./column-data.ts";
import { joinBytes } from "./strings.ts";

/** The most that one buffer, or the driver between two stages, may hold. */
const MAX_HELD_BYTES = 2 ** 30;

export function checkHeldBytes(bytes: number): void {
  if (bytes > MAX_HELD_BYTES)
    throw engineProblems.error("too-much-data", { limit: MAX_HELD_BYTES / 2 ** 20 });
}

/** Shares memory with `column` where it can. */
export function sliceColumn(column: ColumnData, start: number, end: number): ColumnData {
  if (start === 0 && end === column.length) return column;
  const { type, values, children } = column;
  const length = end - start;
  const validity = column.validity && sliceBits(column.validity, start, length);
  if (column.offsets.length > 0) {
    const from = column.offsets[start];
    const to = column.offsets[end];
    const offsets = column.offsets.slice(start, end + 1);
    if (from > 0) for (let row = 0; row <= length; row++) offsets[row] -= from;
    return children.length > 0
      ? makeColumn(type, length, { validity, offsets, children: [sliceColumn(children[0], from, to)] })
      : makeColumn(type, length, { validity, offsets, values: values.subarray(from, to) });
  }
  if (type.kind === "struct" || type.kind === "null")
    return makeColumn(type, length, {
      validity,
      children: children.map((it) => sliceColumn(it, start, end)),
    });
  if (type.kind === "boolean")
    return makeColumn(type, length, { validity, values: sliceBits(values as Uint8Array, start, length) });
  const width = type.kind === "decimal" ? 2 : 1;
  return makeColumn(type, length, { validity, values: values.subarray(start * width, end * width) });
}

export function sliceBatch(batch: Batch, start: number, end: number): Batch {
  const stop = Math.min(end, batch.rowCount);
  return { rowCount: stop - start, columns: batch.columns.map((column) => sliceColumn(column, start, stop)) };
}

/** Rows `start` to `end`, counted across all the batches. No rows are one empty batch. */
export function sliceBatches(batches: readonly Batch[], start: number, end: number): Batch[] {
  const slices: Batch[] = [];
  let first = 0;
  for (const batch of batches) {
    if (first >= end) break;
    const from = Math.max(0, start - first);
    if (from < batch.rowCount && start < end) slices.push(sliceBatch(batch, from, end - first));
    first += batch.rowCount;
  }
  return slices.length > 0 ? slices : [sliceBatch(batches[0], 0, 0)];
}

export function concatColumns(type: DataType, parts: readonly ColumnData[]): ColumnData {
  if (parts.length === 0) return fromCells(type, []);
  if (parts.length === 1) return parts[0];
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const validity = parts.some((part) => part.validity)
    ? concatBits(parts, length, (part) => part.validity)
    : null;
  const children = childTypes(type).map((childType, index) =>
    concatColumns(
      childType,
      parts.map((part) => part.children[index]),
    ),
  );
  if (parts[0].offsets.length > 0) {
    const values = joinBytes(parts.map((part) => part.values as Uint8Array));
    return makeColumn(type, length, { validity, values, offsets: concatOffsets(parts, length), children });
  }
  if (type.kind === "struct" || type.kind === "null") return makeColumn(type, length, { validity, children });
  if (type.kind === "boolean")
    return makeColumn(type, length, {
      validity,
      values: concatBits(parts, length, (part) => part.values as Uint8Array),
    });
  const values = allocateValues(type, length);
  let position = 0;
  for (const part of parts) {
    values.set(part.values as never, position);
    position += part.values.length;
  }
  return makeColumn(type, length, { validity, values });
}

function concatOffsets(parts: readonly ColumnData[], length: number): Int32Array {
  const offsets = new Int32Array(length + 1);
  let row = 0;
  for (const part of parts) {
    const base = offsets[row];
    for (let index = 1; index <= part.length; index++) offsets[++row] = base + part.offsets[index];
  }
  return offsets;
}

function concatBits(
  parts: readonly ColumnData[],
  length: number,
  bitsOf: (part: ColumnData) => Uint8Array | null,
): Uint8Array {
  const result = makeBitmap(length);
  let row = 0;
  for (const part of parts) {
    const bits = bitsOf(part);
    for (let index = 0; index < part.length; index++, row++)
      if (!bits || getBit(bits, index)) setBit(result, row);
  }
  return result;
}

/** There must be at least one batch. */
export function concatBatches(batches: readonly Batch[]): Batch {
  checkHeldBytes(batches.reduce((sum, batch) => sum + batchBytes(batch), 0));
  const columns = batches[0].columns.map(({ type }, index) =>
    concatColumns(
      type,
      batches.map((batch) => batch.columns[index]),
    ),
  );
  return { rowCount: totalRows(batches), columns };
}

/** The given rows, in the given order. With `padded`, row -1 stands for null. */
export function takeColumn(column: ColumnData, rows: Int32Array, padded = false): ColumnData {
  if (padded) {
    const withNull = concatColumns(column.type, [fromCells(column.type, [null]), column]);
    return takeColumn(
      withNull,
      rows.map((row) => row + 1),
    );
  }
  const { type, values, children } = column;
  const { length } = rows;
  const validity = column.validity && takeBits(column.validity, rows);
  if (column.offsets.length > 0) {
    const offsets = takeOffsets(column.offsets, rows);
    if (children.length === 0)
      return makeColumn(type, length, { validity, offsets, values: takeBytes(column, rows, offsets) });
    const elements = new Int32Array(offsets[length]);
    for (let row = 0, at = 0; row < length; row++)
      for (let from = column.offsets[rows[row]]; at < offsets[row + 1];) elements[at++] = from++;
    return makeColumn(type, length, { validity, offsets, children: [takeColumn(children[0], elements)] });
  }
  if (type.kind === "struct" || type.kind === "null")
    return makeColumn(type, length, { validity, children: children.map((child) => takeColumn(child, rows)) });
  if (type.kind === "boolean")
    return makeColumn(type, length, { validity, values: takeBits(values as Uint8Array, rows) });
  return makeColumn(type, length, { validity, values: takeFixed(column, rows) });
}

/** A column of one row, `length` times over. */
export function repeatRow(single: ColumnData, length: number): ColumnData {
  const { type, values, offsets, validity } = single;
  if (validity || values.length !== 1 || offsets.length > 0 || type.kind === "boolean")
    return takeColumn(single, new Int32Array(length));
  return makeColumn(type, length, { values: allocateValues(type, length).fill(values[0] as never) });
}

export function takeBatch(batch: Batch, rows: Int32Array, padded = false): Batch {
  return { rowCount: rows.length, columns: batch.columns.map((column) => takeColumn(column, rows, padded)) };
}

function takeBits(bits: Uint8Array, rows: Int32Array): Uint8Array {
  const result = makeBitmap(rows.length);
  for (let row = 0; row < rows.length; row++) result[row >> 3] |= getBit(bits, rows[row]) << (row & 7);
  return result;
}

function takeOffsets(source: Int32Array, rows: Int32Array): Int32Array {
  const offsets = new Int32Array(rows.length + 1);
  let total = 0;
  for (let row = 0; row < rows.length; row++)
    offsets[row + 1] = total += source[rows[row] + 1] - source[rows[row]];
  checkHeldBytes(total);
  return offsets;
}

function takeBytes(column: ColumnData, rows: Int32Array, offsets: Int32Array): Uint8Array {
  const source = column.values as Uint8Array;
  const starts = column.offsets;
  const bytes = new Uint8Array(offsets[rows.length]);
  for (let row = 0; row < rows.length; row++) {
    let from = starts[rows[row]];
    let at = offsets[row];
    const end = offsets[row + 1];
    if (end - at > 64) bytes.set(source.subarray(from, from + end - at), at);
    else while (at < end) bytes[at++] = source[from++];
  }
  return bytes;
}

function takeFixed({ type, values }: ColumnData, rows: Int32Array): ValueArray {
  const result = allocateValues(type, rows.length);
  if (values.BYTES_PER_ELEMENT < 4) {
    for (let row = 0; row < rows.length; row++) result[row] = values[rows[row]];
    return result;
  }
  const from = wordsOf(values);
  const to = wordsOf(result);
  if (values.BYTES_PER_ELEMENT === 4) for (let row = 0; row < rows.length; row++) to[row] = from[rows[row]];
  else if (type.kind === "decimal")
    for (let word = 0; word < to.length; word++) to[word] = from[rows[word >> 2] * 4 + (word & 3)];
  else
    for (let row = 0; row < rows.length; row++) {
      to[row * 2] = from[rows[row] * 2];
      to[row * 2 + 1] = from[rows[row] * 2 + 1];
    }
  return result;
}

/** 0, 1, … up to `length`. */
export function rowNumbers(length: number): Int32Array {
  const rows = new Int32Array(length);
  for (let row = 0; row < length; row++) rows[row] = row;
  return rows;
}
