import { makeColumn, totalRows, type Batch, type ColumnData } from "../columns/column-data.ts";
import { groupRows, type Groups } from "../columns/groups.ts";
import { concatBatches, rowNumbers, takeColumn } from "../columns/reshape.ts";
import type { ExpressionOf } from "../expressions/expression.ts";
import type { Aggregator } from "../functions/definition.ts";
import { collectValid, elementGroups } from "../functions/reducers.ts";
import { definitionOf } from "../functions/registry.ts";
import { structType } from "../types/data-types.ts";
import { compileAll, drain } from "./basic.ts";
import type { Batches, OperatorOf } from "./work.ts";

/** Partial results are merged whenever this many new rows have piled up. */
const MAX_PENDING_ROWS = 1 << 20;

type AggregateOperator = OperatorOf<"partialAggregate" | "finalAggregate">;

/** Several columns as one, so that each aggregate's state is a single column in a shuffle. */
export function bundle(children: readonly ColumnData[], length: number): ColumnData {
  const fields = children.map(({ type }, index) => ({ name: String(index), type, nullable: true }));
  return makeColumn(structType(fields), length, { children });
}

export function aggregatorOf(call: ExpressionOf<"aggregate">): Required<Aggregator> {
  const {
    update,
    merge,
    finish = (states) => states[0],
  } = definitionOf(call.name, "aggregate").aggregator(call);
  if (merge && !call.distinct) return { update, merge, finish };
  // The state is the list of a group's inputs, and the function itself runs only at the end.
  return {
    update: (inputs, groups) => [collectValid(bundle(inputs, groups.ids.length), groups, call.distinct)],
    merge: ([lists], groups) => [
      collectValid(lists.children[0], elementGroups(lists, groups), call.distinct),
    ],
    finish([lists]) {
      const own = { ids: rowNumbers(lists.length), count: lists.length };
      return finish(update(lists.children[0].children, elementGroups(lists, own)));
    },
  };
}

/** A batch with a row per group: its keys, then what `reduce` gives. */
function reduceByKeys(
  keys: readonly ColumnData[],
  rowCount: number,
  reduce: (groups: Groups) => ColumnData[][],
): Batch {
  const table = keys.length > 0 ? groupRows(keys, rowCount) : null;
  const groups = table ?? { ids: new Int32Array(rowCount), count: 1 };
  const states = reduce(groups).map((state) => bundle(state, groups.count));
  return {
    rowCount: groups.count,
    columns: [...keys.map((key) => takeColumn(key, table!.firstRows)), ...states],
  };
}

function mergeAll(
  partials: readonly Batch[],
  keyCount: number,
  aggregators: readonly Required<Aggregator>[],
): Batch {
  const { rowCount, columns } = concatBatches(partials);
  return reduceByKeys(columns.slice(0, keyCount), rowCount, (groups) =>
    aggregators.map(({ merge }, index) => merge(columns[keyCount + index].children, groups)),
  );
}

export function* partialAggregate(
  input: Batches,
  { keys, aggregates }: AggregateOperator,
  partition: number,
): Batches {
  const aggregators = aggregates.map(aggregatorOf);
  const keysOf = compileAll(keys, partition);
  const inputsOf = aggregates.map((call) => compileAll(call.args, partition));
  let partials: Batch[] = [];
  for (const batch of input) {
    partials.push(
      reduceByKeys(keysOf(batch), batch.rowCount, (groups) =>
        aggregators.map(({ update }, index) => update(inputsOf[index](batch), groups)),
      ),
    );
    const pending = totalRows(partials) - partials[0].rowCount;
    if (pending > Math.max(MAX_PENDING_ROWS, partials[0].rowCount) || partials.length > 1024)
      partials = [mergeAll(partials, keys.length, aggregators)];
  }
  yield* partials;
}

export function* finalAggregate(input: Batches, { keys, aggregates }: AggregateOperator): Batches {
  const aggregators = aggregates.map(aggregatorOf);
  const { rowCount, columns } = mergeAll(drain(input), keys.length, aggregators);
  const results = aggregators.map(({ finish }, index) => finish(columns[keys.length + index].children));
  yield { rowCount, columns: [...columns.slice(0, keys.length), ...results] };
}
