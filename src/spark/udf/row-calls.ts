import type { Cell, DataType } from "../../core/data-type.ts";
import { makeBitmap, setBit } from "../../engine/columns/bitmap.ts";
import { fromCells, toCells } from "../../engine/columns/cells.ts";
import { allocateValues, type ColumnData, makeColumn } from "../../engine/columns/column-data.ts";
import { sliceColumn } from "../../engine/columns/reshape.ts";
import type { ShippedUdf, UdfCall } from "../../engine/task.ts";
import { deserializeDelegate } from "../../payload/deserialize.ts";
import type { Convert, UdfBinding } from "./binding.ts";
import { receiveBroadcasts } from "./broadcast.ts";
import { quoteCell, udfFailure, type UdfSite } from "./udf-failure.ts";

export type ColumnFunction = (inputs: readonly ColumnData[], rowCount: number) => ColumnData;

export interface LoadedUdf extends UdfSite {
  readonly run: (...values: unknown[]) => unknown;
}

/** A fresh copy of the delegate, from its bytes alone. */
export function loadUdf(udf: ShippedUdf, binding: UdfBinding, partition: number): LoadedUdf {
  receiveBroadcasts(udf.broadcastIds);
  const { method, target } = deserializeDelegate(udf.payload);
  return { binding, partition, method, run: method.bind(target) as LoadedUdf["run"] };
}

type RowReader = (row: number) => unknown;

/** One argument's values for one batch. `all` is there when no row needs converting. */
interface BatchArgument {
  readonly all?: ArrayLike<unknown>;
  readonly at: RowReader;
  quote(row: number): string;
}

type ArgumentSource = (inputs: readonly ColumnData[]) => BatchArgument;
type InputArgument = Exclude<UdfCall["args"][number], UdfCall>;

function columnSource(call: UdfCall, index: number, argument: InputArgument, site: UdfSite): ArgumentSource {
  const { readAll, convert } = site.binding.argument(call.udf, index, argument.type);
  return (inputs) => {
    const column = inputs[argument.input];
    const quote = (row: number): string =>
      quoteCell(toCells(sliceColumn(column, row, row + 1))[0], argument.type);
    const all = readAll?.(column);
    if (all) return { all, at: (row) => all[row], quote };
    const cells = toCells(column);
    return { at: (row) => convert(cells[row]), quote };
  };
}

function chainedSource(call: UdfCall, index: number, innerCall: UdfCall, site: UdfSite): ArgumentSource {
  const callOver = prepareCall(innerCall, site.binding, site.partition);
  const convert = site.binding.chainedArgument(call.udf, index, innerCall.udf);
  return (inputs) => {
    const inner = callOver(inputs);
    let latest: unknown = null;
    return {
      at(row) {
        try {
          latest = inner.at(row);
        } catch (thrown) {
          throw inner.failure(thrown, row);
        }
        return convert(latest);
      },
      quote() {
        try {
          return quoteCell(site.binding.result(innerCall.udf)(latest), innerCall.udf.returnType);
        } catch {
          return "?";
        }
      },
    };
  };
}

/** The usual arities get their own closures, which spares each row an array. */
function invoker(run: LoadedUdf["run"], args: readonly BatchArgument[]): RowReader {
  const only = args.length === 1 && args[0].all;
  if (only) return (row) => run(only[row]);
  const readers = args.map(({ at }) => at);
  const [first, second, third] = readers;
  if (readers.length === 1) return (row) => run(first(row));
  if (readers.length === 2) return (row) => run(first(row), second(row));
  if (readers.length === 3) return (row) => run(first(row), second(row), third(row));
  const values = new Array<unknown>(readers.length);
  return (row) => {
    for (let index = 0; index < values.length; index++) values[index] = readers[index](row);
    return run(...values);
  };
}

/** A UDF about to run over one batch. */
interface BatchCall {
  readonly at: RowReader;
  failure(thrown: unknown, row: number): Error;
}

function prepareCall(
  call: UdfCall,
  binding: UdfBinding,
  partition: number,
): Convert<readonly ColumnData[], BatchCall> {
  const loaded = loadUdf(call.udf, binding, partition);
  const sources = call.args.map((argument, index) =>
    "udf" in argument
      ? chainedSource(call, index, argument, loaded)
      : columnSource(call, index, argument, loaded),
  );
  return (inputs) => {
    const args = sources.map((source) => source(inputs));
    const quoteAll = (row: number): string[] => args.map((argument) => argument.quote(row));
    return {
      at: invoker(loaded.run, args),
      failure: (thrown, row) => udfFailure(thrown, loaded, quoteAll(row)),
    };
  };
}

function cellResults(
  { at, failure }: BatchCall,
  toCell: Convert<unknown, Cell>,
  type: DataType,
  rowCount: number,
): ColumnData {
  const cells = new Array<Cell>(rowCount);
  let row = 0;
  try {
    for (; row < rowCount; row++) cells[row] = toCell(at(row));
  } catch (thrown) {
    throw failure(thrown, row);
  }
  return fromCells(type, cells);
}

/** Spark sends a row UDF this many rows at a time. */
const PICKLED_ROWS = 100;

/** Results are written a batch at a time, so a collection that a later call changes arrives changed. */
function collectionResults(
  { at, failure }: BatchCall,
  toCell: Convert<unknown, Cell>,
  type: DataType,
  rowCount: number,
): ColumnData {
  const cells = new Array<unknown>(rowCount);
  let row = 0;
  try {
    for (let start = 0; start < rowCount; start += PICKLED_ROWS) {
      const end = Math.min(start + PICKLED_ROWS, rowCount);
      for (row = start; row < end; row++) cells[row] = at(row);
      for (row = start; row < end; row++) cells[row] = toCell(cells[row]);
    }
  } catch (thrown) {
    throw failure(thrown, row);
  }
  return fromCells(type, cells as Cell[]);
}

/** Writes straight into the column's buffer, so that no number is boxed. */
function numberResults(
  { at, failure }: BatchCall,
  toCell: Convert<unknown, Cell>,
  type: DataType,
  rowCount: number,
): ColumnData {
  const values = allocateValues(type, rowCount);
  const nullRows: number[] = [];
  let row = 0;
  try {
    for (; row < rowCount; row++) {
      const cell = toCell(at(row));
      if (cell === null) nullRows.push(row);
      else values[row] = cell as number;
    }
  } catch (thrown) {
    throw failure(thrown, row);
  }
  if (nullRows.length === 0) return makeColumn(type, rowCount, { values });
  const validity = makeBitmap(rowCount);
  for (let next = (row = 0); row < rowCount; row++) {
    if (row === nullRows[next]) next++;
    else setBit(validity, row);
  }
  return makeColumn(type, rowCount, { values, validity });
}

const PLAIN_NUMBERS = new Set<DataType["kind"]>(["double", "float", "integer", "long"]);
const COLLECTIONS = new Set<DataType["kind"]>(["array", "map", "struct", "binary"]);

/** Columns are decoded and encoded in bulk; only the calls go row by row. */
export function rowColumnFunction(call: UdfCall, binding: UdfBinding, partition: number): ColumnFunction {
  const callOver = prepareCall(call, binding, partition);
  const toCell = binding.result(call.udf);
  const type = call.udf.returnType;
  const boxedResults = COLLECTIONS.has(type.kind) ? collectionResults : cellResults;
  const results = PLAIN_NUMBERS.has(type.kind) ? numberResults : boxedResults;
  return (inputs, rowCount) => results(callOver(inputs), toCell, type, rowCount);
}
