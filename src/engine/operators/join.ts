import { andBits, getBit, setPositions } from "../columns/bitmap.ts";
import type { Batch } from "../columns/column-data.ts";
import { gatherGroups, groupRows, type GroupedRows } from "../columns/groups.ts";
import { concatBatches, rowNumbers, sliceBatch, takeBatch } from "../columns/reshape.ts";
import { compileExpression } from "../expressions/evaluate.ts";
import { trueBits } from "../functions/conditionals.ts";
import { BATCH_ROWS, compileAll } from "./basic.ts";
import type { Batches, JoinOperator } from "./work.ts";

/** Row numbers, side by side. -1 pads with nulls. */
interface Pairs {
  readonly streamed: Int32Array;
  readonly built: Int32Array;
}

/** A hash join. Without keys all rows share one group, which makes it a nested loop. */
export function* join(input: Batches, operator: JoinOperator, partition: number): Batches {
  const { joinType, buildsLeft, nullSafe } = operator;
  const build = concatBatches(operator.build);
  const table = groupRows(compileAll(operator.buildKeys, partition)(build), build.rowCount);
  const candidates = gatherGroups(table);
  const keysOf = compileAll(operator.streamKeys, partition);
  const residual = operator.residual && compileExpression(operator.residual, partition);
  const isFilter = joinType === "semi" || joinType === "anti";
  const pads = joinType === "left" || joinType === "right" || joinType === "full";
  const buildMatched = new Uint8Array(joinType === "full" ? build.rowCount : 0);

  function sideBySide(streamed: Batch, built: Batch): Batch {
    const [left, right] = buildsLeft ? [built, streamed] : [streamed, built];
    return { rowCount: left.rowCount, columns: [...left.columns, ...right.columns] };
  }
  function joined(batch: Batch, { streamed, built }: Pairs): Batch {
    const isWhole = streamed.length === batch.rowCount && streamed.every((row, index) => row === index);
    return sideBySide(
      isWhole ? batch : takeBatch(batch, streamed),
      takeBatch(build, built, built.includes(-1)),
    );
  }

  let template: Batch | undefined;
  for (const batch of input) {
    template ??= sliceBatch(batch, 0, 0);
    const keys = keysOf(batch);
    const groups = table.lookUp(keys, batch.rowCount);
    const usable = keys.reduce<Uint8Array | null>(
      (bits, key, index) => (nullSafe[index] ? bits : andBits(bits, key.validity)),
      null,
    );
    if (usable) for (let row = 0; row < groups.length; row++) if (!getBit(usable, row)) groups[row] = -1;
    if (isFilter && !residual) {
      yield takeBatch(
        batch,
        rowNumbers(batch.rowCount).filter((row) => groups[row] >= 0 === (joinType === "semi")),
      );
      continue;
    }
    for (const { pairs: all, start, end } of candidatePairs(
      groups,
      candidates,
      keys.length > 0 && joinType !== "full",
    )) {
      const pairs = residual ? keepPairs(all, trueBits(residual(joined(batch, all)))) : all;
      if (joinType === "full") for (const row of pairs.built) buildMatched[row] = 1;
      if (isFilter) {
        const matched = new Set(pairs.streamed);
        const rows = rowNumbers(end - start).map((row) => row + start);
        yield takeBatch(
          batch,
          rows.filter((row) => matched.has(row) === (joinType === "semi")),
        );
      } else yield joined(batch, pads ? padPairs(pairs, start, end) : pairs);
    }
  }
  if (joinType !== "full") return;
  const unmatched = rowNumbers(build.rowCount).filter((row) => !buildMatched[row]);
  yield sideBySide(
    takeBatch(template!, new Int32Array(unmatched.length).fill(-1), true),
    takeBatch(build, unmatched),
  );
}

/**
 * The pairs with equal keys, for stream rows `start` to `end` at a time, so that a join that multiplies rows
 * never holds them all. Spark's hash table gives a key's rows last first; a full join merges instead.
 */
function* candidatePairs(
  groups: Int32Array,
  { starts, rows }: GroupedRows,
  lastFirst: boolean,
): Iterable<{ pairs: Pairs; start: number; end: number }> {
  let start = 0;
  do {
    let [end, count] = [start, 0];
    for (; end < groups.length && count < BATCH_ROWS * 2; end++)
      if (groups[end] >= 0) count += starts[groups[end] + 1] - starts[groups[end]];
    const pairs = { streamed: new Int32Array(count), built: new Int32Array(count) };
    fillPairs(pairs, groups.subarray(0, end), start, { starts, rows }, lastFirst);
    yield { pairs, start, end };
    start = end;
  } while (start < groups.length);
}

function fillPairs(
  { streamed, built }: Pairs,
  groups: Int32Array,
  start: number,
  { starts, rows }: GroupedRows,
  lastFirst: boolean,
): void {
  for (let row = start, at = 0; row < groups.length; row++) {
    if (groups[row] < 0) continue;
    const first = starts[groups[row]];
    const last = starts[groups[row] + 1] - 1;
    for (let step = 0; step <= last - first; step++, at++) {
      streamed[at] = row;
      built[at] = rows[lastFirst ? last - step : first + step];
    }
  }
}

function keepPairs({ streamed, built }: Pairs, bits: Uint8Array): Pairs {
  const kept = setPositions(bits, streamed.length);
  return { streamed: kept.map((index) => streamed[index]), built: kept.map((index) => built[index]) };
}

/** Adds, in its place, each stream row that found no partner. */
function padPairs(pairs: Pairs, start: number, end: number): Pairs {
  const streamed = new Int32Array(pairs.streamed.length + end - start);
  const built = new Int32Array(streamed.length).fill(-1);
  let count = 0;
  for (let row = start, at = 0; row < end; row++) {
    if (at === pairs.streamed.length || pairs.streamed[at] !== row) streamed[count++] = row;
    for (; at < pairs.streamed.length && pairs.streamed[at] === row; at++, count++) {
      streamed[count] = row;
      built[count] = pairs.built[at];
    }
  }
  return { streamed: streamed.subarray(0, count), built: built.subarray(0, count) };
}
