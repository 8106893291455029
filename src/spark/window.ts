import type { WindowFrame, WindowSyntax } from "../engine/expressions/syntax.ts";
import { invalidArgument } from "../engine/problems.ts";
import { declareApiClass } from "./api-class.ts";
import { columnSyntax, type ColumnOrName } from "./column.ts";

/** Which rows a function sees from each row. Pass it to `Column.over`. */
export class WindowSpec {
  /** @internal */
  readonly syntax: WindowSyntax;

  /** @internal */
  constructor(syntax: WindowSyntax = { partitionBy: [], orderBy: [], frame: null }) {
    this.syntax = syntax;
  }

  /** Only rows with the same values in these columns. */
  partitionBy(...columns: ColumnOrName[]): WindowSpec {
    return new WindowSpec({ ...this.syntax, partitionBy: columns.map(columnSyntax) });
  }

  /** Orders the rows. An aggregate then runs from the first row to the current one and its ties. */
  orderBy(...columns: ColumnOrName[]): WindowSpec {
    return new WindowSpec({ ...this.syntax, orderBy: columns.map(columnSyntax) });
  }

  /** The rows from `start` to `end`, counted from the current one. */
  rowsBetween(start: number, end: number): WindowSpec {
    return this.#framed("rows", start, end);
  }

  /** The rows whose sort key differs from the current one's by `start` to `end`. */
  rangeBetween(start: number, end: number): WindowSpec {
    return this.#framed("range", start, end);
  }

  #framed(unit: WindowFrame["unit"], ...bounds: number[]): WindowSpec {
    // .NET's unbounded ends are the least and the greatest long.
    const [start, end] = bounds
      .map(Number)
      .map((bound) => (Math.abs(bound) >= 2 ** 63 ? bound * Infinity : bound));
    if (Math.trunc(start) !== start || Math.trunc(end) !== end)
      throw invalidArgument(`${unit}Between`, bounds, "-1, 0, 1, …");
    return new WindowSpec({ ...this.syntax, frame: { unit, start, end } });
  }
}

declareApiClass(WindowSpec, "Microsoft.Spark.Sql.Expressions.WindowSpec");

/** Starts a window: `Window.partitionBy("city").orderBy("age")`. */
export const Window: WindowSpec & {
  readonly unboundedPreceding: number;
  readonly currentRow: number;
  readonly unboundedFollowing: number;
} = Object.assign(new WindowSpec(), {
  unboundedPreceding: -Infinity,
  currentRow: 0,
  unboundedFollowing: Infinity,
});
