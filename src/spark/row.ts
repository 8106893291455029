import type { Schema } from "../core/data-type.ts";
import { invalidArgument, unknownName } from "../engine/problems.ts";
import { declareApiClass } from "./api-class.ts";
import { fromSchema, type StructType } from "./types.ts";

/** A row without a schema, for `createDataFrame` and for UDFs that return a struct. A plain array does too. */
export class GenericRow {
  /** In column order. A long is a `bigint`, a date a `Date`, a map a `Map`, and a struct a `Row`. */
  readonly values: readonly unknown[];

  constructor(values: readonly unknown[]) {
    if (!Array.isArray(values)) throw invalidArgument("GenericRow", values, "[…]");
    this.values = values;
  }

  /** The number of values. */
  size(): number {
    return this.values.length;
  }

  /** A value, by its position from 0. */
  get(index: number): unknown {
    if (typeof index === "number" && index in this.values) return this.values[index];
    throw invalidArgument("get", index, `0 … ${this.size() - 1}`);
  }

  toString(): string {
    return textOf(this.values);
  }
}

/** One row of a DataFrame, or the value of a struct column. */
export class Row extends GenericRow {
  readonly #fields: Schema;

  /** @internal */
  constructor(values: readonly unknown[], fields: Schema) {
    super(values);
    this.#fields = fields;
  }

  /** @internal */
  get fields(): Schema {
    return this.#fields;
  }

  /** The names and types of the values. */
  get schema(): StructType {
    return fromSchema(this.#fields);
  }

  /** A value, by its column's name or by its position from 0. */
  override get(column: string | number): unknown {
    if (typeof column !== "string") return super.get(column);
    const index = this.#fields.findIndex(({ name }) => name === column);
    if (index >= 0) return this.values[index];
    throw unknownName(
      "unknown-column",
      column,
      this.#fields.map(({ name }) => name),
    );
  }

  /** As `get`, with the type that you know the value has. */
  getAs<T>(column: string | number): T {
    return this.get(column) as T;
  }

  /** The values by column name. */
  toObject(): Record<string, unknown> {
    return Object.fromEntries(this.#fields.map(({ name }, index) => [name, this.values[index]]));
  }
}

function textOf(value: unknown): string {
  if (value instanceof Map)
    return `{${Array.from(value, (entry) => entry.map(textOf).join(" -> ")).join(",")}}`;
  if (Array.isArray(value)) return `[${value.map(textOf).join(",")}]`;
  return value instanceof Date ? (value.toJSON() ?? String(value)) : String(value);
}

declareApiClass(GenericRow, "Microsoft.Spark.Sql.GenericRow");
declareApiClass(Row, "Microsoft.Spark.Sql.Row");
