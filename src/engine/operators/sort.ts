import type { Batch } from "../columns/column-data.ts";
import { chainOrders, rowOrder, type RowOrder } from "../columns/compare-rows.ts";
import { concatBatches, takeBatch } from "../columns/reshape.ts";
import { sortRows } from "../columns/sort-rows.ts";
import { compileExpression } from "../expressions/evaluate.ts";
import type { Expression, SortKey } from "../expressions/expression.ts";
import { BATCH_ROWS, drain } from "./basic.ts";
import type { Batches, OperatorOf } from "./work.ts";

export function ascending(expression: Expression): SortKey {
  return { expression, descending: false, nullsFirst: true };
}

export function orderOf(batch: Batch, keys: readonly SortKey[], partition: number): RowOrder {
  const orders = keys.map(({ expression, descending, nullsFirst }) => {
    const column = compileExpression(expression, partition)(batch);
    return rowOrder(column, column, descending, nullsFirst);
  });
  return chainOrders(orders);
}

/** Stable: rows that tie keep their order. */
export function sortBatch(
  batch: Batch,
  keys: readonly SortKey[],
  partition: number,
  limit: number = Infinity,
): Batch {
  const { rowCount } = batch;
  if (limit * 8 < rowCount)
    return takeBatch(batch, leastRows(rowCount, orderOf(batch, keys, partition), limit).subarray(0, limit));
  const columns = keys.map((key) => ({
    ...key,
    column: compileExpression(key.expression, partition)(batch),
  }));
  return takeBatch(batch, sortRows(columns, rowCount).subarray(0, limit));
}

/** Once it has enough candidates, one comparison with the worst of them turns most rows away. */
function leastRows(rowCount: number, order: RowOrder, limit: number): Int32Array {
  const kept = new Int32Array(limit * 2 + 64);
  let count = 0;
  let worst = -1;
  for (let row = 0; row < rowCount && limit > 0; row++) {
    if (worst >= 0 && order(row, worst) >= 0) continue;
    kept[count++] = row;
    if (count < kept.length) continue;
    worst = kept.sort(order)[limit - 1];
    count = limit;
  }
  return kept.subarray(0, count).sort(order);
}

export function* sort(input: Batches, { keys, limit }: OperatorOf<"sort">, partition: number): Batches {
  if (limit > BATCH_ROWS) return yield sortBatch(concatBatches(drain(input)), keys, partition, limit);
  let best: Batch[] = [];
  for (const batch of input) best = [sortBatch(concatBatches([...best, batch]), keys, partition, limit)];
  yield best[0];
}
