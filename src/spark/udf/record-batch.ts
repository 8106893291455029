import { invalidArgument, unknownName } from "../../engine/problems.ts";
import { Vector } from "./vector.ts";

/** One group's rows, column by column, as `groupBy().apply` may take or return them. */
export class RecordBatch {
  /** @internal */
  readonly columns: readonly (readonly [name: string, values: Vector<unknown>])[];

  /** `new RecordBatch({ city: ["Oslo"], total: [12] })` */
  constructor(columns: Readonly<Record<string, Iterable<unknown>>>) {
    this.columns = Object.entries(columns).map(([name, values]) => [name, new Vector([...values])]);
  }

  /** The number of rows. */
  get length(): number {
    return this.columns.at(0)?.[1].length ?? 0;
  }

  /** A column, by its name or by its position from 0. A long is a `bigint`. */
  column<T = unknown>(column: string | number): Vector<T> {
    const names = this.columns.map(([name]) => name);
    const index = typeof column === "string" ? names.indexOf(column) : column;
    if (index in names) return this.columns[index][1] as Vector<T>;
    if (typeof column === "string") throw unknownName("unknown-column", column, names);
    throw invalidArgument("column", column, `0 … ${names.length - 1}`);
  }
}
