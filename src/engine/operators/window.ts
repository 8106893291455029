import type { Cell } from "../../core/data-type.ts";
import { castColumn } from "../columns/cast-column.ts";
import { fromCells, toCells } from "../columns/cells.ts";
import type { Batch, ColumnData } from "../columns/column-data.ts";
import type { RowOrder } from "../columns/compare-rows.ts";
import {
  checkHeldBytes,
  concatBatches,
  concatColumns,
  rowNumbers,
  sliceColumn,
  takeColumn,
} from "../columns/reshape.ts";
import type { ExpressionOf, SortKey } from "../expressions/expression.ts";
import { windowParts } from "../expressions/label.ts";
import type { WindowFrame } from "../expressions/syntax.ts";
import { definitionOf } from "../functions/registry.ts";
import { unsupported } from "../problems.ts";
import { DOUBLE } from "../types/data-types.ts";
import { aggregatorOf, bundle } from "./aggregate.ts";
import { compileAll, drain } from "./basic.ts";
import { ascending, orderOf, sortBatch } from "./sort.ts";
import type { Batches, OperatorOf } from "./work.ts";

const FRAMES_PER_STEP = 32;

/** For each row, a stretch of rows: from `starts[row]` up to `ends[row]`. */
interface Spans {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

/** Each row's run of neighbours that `order` finds equal. */
function runsOf(order: RowOrder, rowCount: number): Spans {
  const [starts, ends] = [new Int32Array(rowCount), new Int32Array(rowCount)];
  for (let row = 1; row < rowCount; row++) starts[row] = order(row - 1, row) === 0 ? starts[row - 1] : row;
  for (let row = rowCount - 1; row >= 0; row--)
    ends[row] = starts[row + 1] === starts[row] ? ends[row + 1] : row + 1;
  return { starts, ends };
}

export function* window(
  input: Batches,
  { window: expression }: OperatorOf<"window">,
  partition: number,
): Batches {
  const { call, partitionBy, orderBy } = windowParts(expression);
  const keys = [...partitionBy.map(ascending), ...orderBy];
  const batch = sortBatch(concatBatches(drain(input)), keys, partition);
  const groups = runsOf(orderOf(batch, partitionBy.map(ascending), partition), batch.rowCount);
  const peers = runsOf(orderOf(batch, keys, partition), batch.rowCount);
  const args = compileAll(call.args, partition)(batch);
  const measure = (): readonly Cell[] => measuresOf(batch, orderBy[0], partition);
  const result =
    call.kind === "aggregate"
      ? aggregateFrames(call, args, framesOf(expression.frame, groups, peers, measure))
      : fromCells(call.type, rank(call as ExpressionOf<"ranking">, args.map(toCells), groups, peers));
  yield { rowCount: batch.rowCount, columns: [...batch.columns, result] };
}

function rank(call: ExpressionOf<"ranking">, args: readonly Cell[][], groups: Spans, peers: Spans): Cell[] {
  const { evaluate } = definitionOf(call.name, "ranking");
  const results: Cell[][] = [];
  for (let start = 0; start < groups.ends.length; start = groups.ends[start]) {
    const end = groups.ends[start];
    const [peerStarts, peerEnds] = [peers.starts, peers.ends].map((rows) =>
      rows.slice(start, end).map((row) => row - start),
    );
    results.push(
      evaluate({
        size: end - start,
        peerStarts,
        peerEnds,
        args: args.map((cells) => cells.slice(start, end)),
      }),
    );
  }
  return results.flatMap((cells) => cells);
}

/** The sort key as numbers that rise from row to row. */
function measuresOf(
  batch: Batch,
  { expression, descending, nullsFirst }: SortKey,
  partition: number,
): number[] {
  const [column] = compileAll([expression], partition)(batch);
  const cells = toCells(column.type.kind === "date" ? column : castColumn(column, DOUBLE)) as (
    number | null
  )[];
  if (column.type.kind === "long" && cells.some((cell) => cell !== null && !Number.isSafeInteger(cell)))
    throw unsupported("RANGE BETWEEN, ORDER BY bigint > 2^53");
  return cells.map((cell) =>
    cell === null ? (nullsFirst ? -Infinity : Infinity) : descending ? -cell : cell,
  );
}

function framesOf(
  { unit, start, end }: WindowFrame,
  groups: Spans,
  peers: Spans,
  measure: () => readonly Cell[],
): Spans {
  let measures: readonly number[] | undefined;
  function boundOf(row: number, offset: number, isEnd: boolean): number {
    let [low, high] = [groups.starts[row], groups.ends[row]];
    if (unit === "rows" || !Number.isFinite(offset))
      return Math.max(low, Math.min(high, row + offset + Number(isEnd)));
    if (offset === 0) return (isEnd ? peers.ends : peers.starts)[row];
    const target = (measures ??= measure() as number[])[row] + offset;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (measures[middle] < target || (isEnd && measures[middle] === target)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
  const starts = groups.starts.map((_, row) => boundOf(row, start, false));
  return { starts, ends: starts.map((first, row) => Math.max(first, boundOf(row, end, true))) };
}

/** Merges the rows' own states from left to right. A frame that extends the last step's last frame starts from its state. */
function aggregateFrames(
  call: ExpressionOf<"aggregate">,
  args: readonly ColumnData[],
  { starts, ends }: Spans,
): ColumnData {
  const { update, merge, finish } = aggregatorOf(call);
  const rowCount = starts.length;
  const own = bundle(update(args, { ids: rowNumbers(rowCount), count: rowCount }), rowCount);
  const results: ColumnData[] = [];
  let carried = sliceColumn(own, 0, Math.min(1, rowCount));
  for (let first = 0; first < rowCount; first += FRAMES_PER_STEP) {
    const count = Math.min(FRAMES_PER_STEP, rowCount - first);
    const resumes = (row: number): boolean => first > 0 && starts[row] === starts[first - 1];
    const froms = Array.from({ length: count }, (_, frame) =>
      resumes(first + frame) ? ends[first - 1] : starts[first + frame],
    );
    const base = Math.min(...froms);
    const size = froms.reduce(
      (sum, from, frame) => sum + ends[first + frame] - from + Number(resumes(first + frame)),
      0,
    );
    checkHeldBytes(size * 16);
    const [rows, ids] = [new Int32Array(size), new Int32Array(size)];
    for (let frame = 0, at = 0; frame < count; frame++) {
      if (resumes(first + frame)) ids[at++] = frame;
      for (let row = froms[frame]; row < ends[first + frame]; row++, at++) {
        rows[at] = row - base + 1;
        ids[at] = frame;
      }
    }
    const pool = concatColumns(own.type, [carried, sliceColumn(own, base, ends[first + count - 1])]);
    const states = bundle(merge(takeColumn(pool, rows).children, { ids, count }), count);
    carried = sliceColumn(states, count - 1, count);
    results.push(finish(states.children));
  }
  return concatColumns(call.type, results);
}
