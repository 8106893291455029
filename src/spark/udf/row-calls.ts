import type { Cell } from "../../core/data-type.ts";
import { fromCells, toCells } from "../../engine/columns/cells.ts";
import type { ColumnData } from "../../engine/columns/column-data.ts";
import { sliceColumn } from "../../engine/columns/reshape.ts";
import type { ShippedUdf, UdfCall } from "../../engine/task.ts";
import { deserializeDelegate } from "../../payload/deserialize.ts";
import { decodeWith, type UdfBinding } from "./binding.ts";
import { quoteCell, udfFailure, type UdfSite } from "./udf-failure.ts";

export type ColumnFunction = (inputs: readonly ColumnData[], rowCount: number) => ColumnData;

export interface LoadedUdf extends UdfSite {
  readonly run: (...values: unknown[]) => unknown;
}

/** A fresh copy of the delegate, from its bytes alone. */
export function loadUdf(udf: ShippedUdf, binding: UdfBinding, partition: number): LoadedUdf {
  const { method, target } = deserializeDelegate(udf.payload);
  return { binding, partition, method, run: method.bind(target) as LoadedUdf["run"] };
}

/** Yields a value for each row of the current batch. */
interface RowSource {
  load(inputs: readonly ColumnData[]): void;
  at(row: number): unknown;
  quote(row: number): string;
}

type InputArgument = Exclude<UdfCall["args"][number], UdfCall>;

function columnSource(call: UdfCall, index: number, argument: InputArgument, site: UdfSite): RowSource {
  const reader = site.binding.argument(call.udf, index, argument.type);
  const { convert } = reader;
  let column: ColumnData;
  let cells: ArrayLike<Cell> = [];
  return {
    load: (inputs) => void (cells = decodeWith(reader, (column = inputs[argument.input]))),
    at: (row) => convert(cells[row]),
    quote: (row) => quoteCell(toCells(sliceColumn(column, row, row + 1))[0], argument.type),
  };
}

function chainedSource(call: UdfCall, index: number, innerCall: UdfCall, site: UdfSite): RowSource {
  const inner = prepareCall(innerCall, site.binding, site.partition);
  const convert = site.binding.chainedArgument(call.udf, index, innerCall.udf);
  let latest: unknown = null;
  return {
    load: inner.load,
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
}

/** The usual arities get their own closures, which spares each row an array. */
function invoker(run: LoadedUdf["run"], readers: readonly RowSource["at"][]): RowSource["at"] {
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

interface PreparedCall extends Omit<RowSource, "quote"> {
  failure(thrown: unknown, row: number): Error;
}

function prepareCall(call: UdfCall, binding: UdfBinding, partition: number): PreparedCall {
  const loaded = loadUdf(call.udf, binding, partition);
  const sources = call.args.map((argument, index) =>
    "udf" in argument
      ? chainedSource(call, index, argument, loaded)
      : columnSource(call, index, argument, loaded),
  );
  return {
    load: (inputs) => sources.forEach((source) => source.load(inputs)),
    at: invoker(
      loaded.run,
      sources.map((source) => source.at),
    ),
    failure: (thrown, row) =>
      udfFailure(
        thrown,
        loaded,
        sources.map((source) => source.quote(row)),
      ),
  };
}

/** Columns are decoded and encoded in bulk; only the calls go row by row. */
export function rowColumnFunction(call: UdfCall, binding: UdfBinding, partition: number): ColumnFunction {
  const { load, at, failure } = prepareCall(call, binding, partition);
  const toCell = binding.result(call.udf);
  return (inputs, rowCount) => {
    load(inputs);
    const cells = new Array<Cell>(rowCount);
    let row = 0;
    try {
      for (; row < rowCount; row++) cells[row] = toCell(at(row));
    } catch (thrown) {
      throw failure(thrown, row);
    }
    return fromCells(call.udf.returnType, cells);
  };
}
