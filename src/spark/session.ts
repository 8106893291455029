import type { Cell, Schema } from "../core/data-type.ts";
import { rangeNode } from "../engine/plans/sources.ts";
import { invalidArgument } from "../engine/problems.ts";
import { planSql } from "../engine/sql/plan-sql.ts";
import { LONG, structType } from "../engine/types/data-types.ts";
import { declareApiClass } from "./api-class.ts";
import { checkText } from "./column.ts";
import { frameOf, type DataFrame } from "./data-frame.ts";
import { inferSchema, inferType } from "./infer-type.ts";
import { DataFrameReader } from "./reader/data-frame-reader.ts";
import { GenericRow, Row } from "./row.ts";
import { registerUdf, sessionState } from "./session-state.ts";
import { frameOfCells, viewDataFrame } from "./sources.ts";
import { toSchema, type StructType } from "./types.ts";
import { createBroadcast, type Broadcast } from "./udf/broadcast.ts";
import { UdfRegistration } from "./udf/registration.ts";
import { cellWriter, isList, isRecord } from "./values.ts";

/** The connection to the executors. */
export class SparkContext {
  /** Serializes `value` now, and sends it to each executor once. A UDF that captures the result ships only an id. */
  broadcast<T>(value: T): Broadcast<T> {
    return createBroadcast(value);
  }

  /** Has no effect: the playground keeps no log. */
  setLogLevel(_logLevel: string): void {}
}

/** The session's settings, such as `spark.sql.shuffle.partitions`. */
export class RuntimeConfig {
  set(key: string, value: string | number | bigint | boolean): void {
    sessionState().settings.set(checkText("set", key), String(value));
  }

  /** Fails for a key that has no value, unless there is a default. */
  get(key: string, defaultValue?: string): string {
    return sessionState().settings.get(checkText("get", key), defaultValue);
  }
}

/** Configures the session. */
export class Builder {
  readonly #settings = new Map<string, string | number | bigint | boolean>();

  appName(name: string): Builder {
    return this.config("spark.app.name", name);
  }

  /** Has no effect: the toolbar sets the number of executors. */
  master(url: string): Builder {
    return this.config("spark.master", url);
  }

  config(key: string, value: string | number | bigint | boolean): Builder {
    this.#settings.set(key, value);
    return this;
  }

  /** The one session, which is also exported as `spark`. */
  getOrCreate(): SparkSession {
    sessionState(true);
    for (const [key, value] of this.#settings) spark.conf().set(key, value);
    return spark;
  }
}

/** Where DataFrames come from. */
export class SparkSession {
  /** For broadcasts. */
  readonly sparkContext: SparkContext = new SparkContext();

  static builder(): Builder {
    return new Builder();
  }

  /** The one session, which is also exported as `spark`. */
  static active(): SparkSession {
    return spark;
  }

  /** Reads files: `spark.read().json("people.json")`. */
  read(): DataFrameReader {
    return new DataFrameReader();
  }

  /** The longs from 0 up to `end`, in a column named `id`. */
  range(end: number | bigint): DataFrame;
  /** The longs from `start` up to `end`, in a column named `id`. */
  range(
    start: number | bigint,
    end: number | bigint,
    step?: number | bigint,
    numPartitions?: number,
  ): DataFrame;
  range(
    first: number | bigint,
    second?: number | bigint,
    by: number | bigint = 1,
    numPartitions?: number,
  ): DataFrame {
    const toLong = cellWriter(LONG, false);
    const [start, end, step] = (second === undefined ? [0, first, by] : [first, second, by]).map(
      (value) => toLong(value) as bigint,
    );
    return frameOf(rangeNode(start, end, step, numPartitions ?? null));
  }

  /**
   * Makes a DataFrame from objects, arrays or single values.
   *
   * ```ts
   * spark.createDataFrame([{ name: "Ada", age: 36 }]);
   * spark.createDataFrame([["Ada", 36]], "name STRING, age INT");
   * ```
   * @param schema The columns, or only their names. Without types, whole numbers become `long`.
   */
  createDataFrame(data: Iterable<unknown>, schema?: StructType | string | readonly string[]): DataFrame {
    if (!isList(data)) throw invalidArgument("createDataFrame", data, "[{…}, {…}]");
    const rows = Array.from(data, (row) =>
      row instanceof GenericRow && !(row instanceof Row) ? row.values : row,
    );
    if (Array.isArray(schema)) return named(this.createDataFrame(rows), schema, isRecord(rows[0]));
    const fields = schema === undefined ? inferSchema(rows) : toSchema(schema as StructType | string);
    if (fields && (fields.length !== 1 || rows.some((row) => Array.isArray(row) || isRecord(row))))
      return frameOfRows(fields, rows);
    const single = fields ?? [{ name: "_1", type: inferType(rows, "long"), nullable: true }];
    return frameOfRows(
      single,
      rows.map((value) => [value]),
    );
  }

  /** Plans an SQL query over the views that `createOrReplaceTempView` made. */
  sql(sqlText: string): DataFrame {
    return frameOf(planSql(checkText("sql", sqlText), sessionState().catalog));
  }

  /** The DataFrame that `createOrReplaceTempView` gave this name. */
  table(viewName: string): DataFrame {
    return viewDataFrame(viewName);
  }

  /** Names UDFs for SQL. */
  udf(): UdfRegistration {
    return new UdfRegistration(registerUdf);
  }

  /** The session's settings. */
  conf(): RuntimeConfig {
    return new RuntimeConfig();
  }

  /** Ends the session. Later actions fail. */
  stop(): void {
    sessionState().stopped = true;
  }
}

/** An object's properties have names already, which the same names in another order must not swap. */
function named(frame: DataFrame, names: readonly string[], isFromObjects: boolean): DataFrame {
  const hasAll = isFromObjects && names.every((name) => frame.columns().includes(name));
  return hasAll ? frame.select(names.map((name) => `\`${name.replaceAll("`", "``")}\``)) : frame.toDF(names);
}

function frameOfRows(schema: Schema, rows: readonly unknown[]): DataFrame {
  const write = cellWriter(structType(schema), false);
  return frameOfCells(
    schema,
    rows.map((row) => write(row) as Cell[]),
  );
}

declareApiClass(SparkContext, "Microsoft.Spark.SparkContext");
declareApiClass(RuntimeConfig, "Microsoft.Spark.Sql.RuntimeConfig");
declareApiClass(Builder, "Microsoft.Spark.Sql.Builder");
declareApiClass(SparkSession, "Microsoft.Spark.Sql.SparkSession");

/** The session. */
export const spark: SparkSession = new SparkSession();
