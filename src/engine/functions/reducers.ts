import type { Cell, DataType } from "../../core/data-type.ts";
import { makeBitmap, setBit } from "../columns/bitmap.ts";
import { fromCells, toCells } from "../columns/cells.ts";
import { isValid, makeColumn, wordsOf, type ColumnData } from "../columns/column-data.ts";
import { valueOrder } from "../columns/compare-rows.ts";
import { gatherGroups, groupRows, type Groups } from "../columns/groups.ts";
import { takeColumn } from "../columns/reshape.ts";
import { arrayType, DOUBLE, INTEGER } from "../types/data-types.ts";

/** Every reducer skips nulls unless it says otherwise, and gives one row per group. */
export function countValid(column: ColumnData, { ids, count }: Groups): ColumnData {
  const values = new Float64Array(count);
  if (!column.validity && count === 1) values[0] = ids.length;
  else if (!column.validity) for (let row = 0; row < ids.length; row++) values[ids[row]]++;
  else for (let row = 0; row < ids.length; row++) if (isValid(column, row)) values[ids[row]]++;
  return makeColumn(DOUBLE, count, { values });
}

/** Of doubles, longs or decimals. Null for a group without values. */
export function sumValid(column: ColumnData, groups: Groups): ColumnData {
  const { type } = column;
  const { ids, count } = groups;
  if (type.kind === "decimal") {
    const sums = new Array<bigint | null>(count).fill(null);
    toCells(column).forEach(
      (cell, row) => cell !== null && (sums[ids[row]] = (sums[ids[row]] ?? 0n) + (cell as bigint)),
    );
    return fromCells(type, sums);
  }
  const values = type.kind === "long" ? sumLongs(column, groups) : sumDoubles(column, groups);
  const validity = makeBitmap(count);
  for (let row = 0; row < ids.length; row++) if (isValid(column, row)) setBit(validity, ids[row]);
  return makeColumn(type, count, { values, validity });
}

export function sumDoubles(column: ColumnData, { ids, count }: Groups): Float64Array {
  const values = column.values as Float64Array;
  const sums = new Float64Array(count);
  if (!column.validity) for (let row = 0; row < ids.length; row++) sums[ids[row]] += values[row];
  else for (let row = 0; row < ids.length; row++) if (isValid(column, row)) sums[ids[row]] += values[row];
  return sums;
}

function sumLongs(column: ColumnData, { ids, count }: Groups): BigInt64Array {
  const sums = new BigInt64Array(count);
  const [words, totals] = [wordsOf(column.values), wordsOf(sums)];
  for (let row = 0; row < ids.length; row++) {
    if (!isValid(column, row)) continue;
    const at = ids[row] * 2;
    const low = (totals[at] >>> 0) + (words[row * 2] >>> 0);
    totals[at] = low;
    totals[at + 1] += words[row * 2 + 1] + (low > 0xffffffff ? 1 : 0);
  }
  return sums;
}

/** The row that each group keeps, or -1. A row takes the place of the kept one when `replaces` says so. */
export function chooseRows(
  { ids, count }: Groups,
  isCandidate: (row: number) => boolean,
  replaces: (row: number, kept: number) => boolean,
): Int32Array {
  const kept = new Int32Array(count).fill(-1);
  for (let row = 0; row < ids.length; row++)
    if (isCandidate(row) && (kept[ids[row]] < 0 || replaces(row, kept[ids[row]]))) kept[ids[row]] = row;
  return kept;
}

/** The rows of the greatest values, or with `sign` -1 of the least. Of equal values the last is kept. */
export function extremeRows(column: ColumnData, groups: Groups, sign: number): Int32Array {
  const order = valueOrder(column, column);
  return chooseRows(
    groups,
    (row) => isValid(column, row),
    (row, kept) => order(row, kept) * sign >= 0,
  );
}

export function takeChosen(column: ColumnData, rows: Int32Array): ColumnData {
  return takeColumn(column, rows, rows.includes(-1));
}

/** An array of each group's values, in row order. */
export function collectValid(column: ColumnData, groups: Groups, distinct: boolean): ColumnData {
  let ids = column.validity ? groups.ids.map((id, row) => (isValid(column, row) ? id : -1)) : groups.ids;
  if (distinct) {
    const pairs = groupRows([makeColumn(INTEGER, ids.length, { values: ids }), column], ids.length);
    const { firstRows } = pairs;
    ids = ids.map((id, row) => (firstRows[pairs.ids[row]] === row ? id : -1));
  }
  const { starts, rows } = gatherGroups({ ids, count: groups.count });
  return makeColumn(arrayType(column.type, false), groups.count, {
    offsets: starts,
    children: [takeColumn(column, rows)],
  });
}

/** The group of each element of an array column, given the group of each array. */
export function elementGroups({ offsets }: ColumnData, { ids, count }: Groups): Groups {
  const elementIds = new Int32Array(offsets[ids.length]);
  for (let row = 0; row < ids.length; row++)
    for (let element = offsets[row]; element < offsets[row + 1]; element++) elementIds[element] = ids[row];
  return { ids: elementIds, count };
}

/** Computes each group's result from the list of its values. */
export function reduceLists(
  column: ColumnData,
  groups: Groups,
  type: DataType,
  reduce: (values: never[]) => Cell,
): ColumnData {
  return fromCells(
    type,
    toCells(collectValid(column, groups, false)).map((values) => reduce(values as never[])),
  );
}
