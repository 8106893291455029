import type { Schema } from "../../core/data-type.ts";
import { checkText, type Listed } from "../column.ts";
import type { DataFrame } from "../data-frame.ts";
import { currentDriver } from "../driver-services.ts";
import { dataFrameOf, viewDataFrame } from "../sources.ts";
import { toSchema, type StructType } from "../types.ts";

/** The value of a reader's option. Spark keeps each as text. */
export type OptionValue = string | number | bigint | boolean;

/** Reads files into DataFrames. Get one from `spark.read()`. */
export class DataFrameReader {
  #format = "parquet";
  #schema: Schema | null = null;
  readonly #options = new Map<string, string>();

  /** Sets the format that `load` reads: `csv`, `json`, `text`, `parquet` (the default) or `arrow`. */
  format(source: string): DataFrameReader {
    this.#format = String(source);
    return this;
  }

  /**
   * Gives the columns, so that they are not inferred.
   * @example spark.read().schema("name STRING, age INT").json("people.json")
   */
  schema(schema: StructType | string): DataFrameReader {
    this.#schema = toSchema(schema);
    return this;
  }

  /**
   * Sets one of Spark's options, such as `header`, `inferSchema`, `sep`, `multiLine`, `encoding` or `mode`.
   * @example spark.read().option("header", true).option("inferSchema", true).csv("sales.csv")
   */
  option(key: string, value: OptionValue): DataFrameReader {
    // Names ignore case, so the latest setting has to come last.
    this.#options.delete(String(key));
    this.#options.set(String(key), String(value));
    return this;
  }

  /** Sets several options. */
  options(
    options: Readonly<Record<string, OptionValue>> | ReadonlyMap<string, OptionValue>,
  ): DataFrameReader {
    for (const [key, value] of options instanceof Map ? options : Object.entries(options))
      this.option(key, value);
    return this;
  }

  /** Reads files in the format that `format` set. A name may hold the wildcards `*`, `?` and `{a,b}`. */
  load(...paths: Listed<string>): DataFrame {
    const driver = currentDriver();
    const request = {
      format: this.#format,
      paths: paths.flat().map((path) => checkText("load", path)),
      options: this.#options,
      schema: this.#schema,
    };
    const table = driver.files.read(request, (problem) => driver.note(problem));
    return dataFrameOf({ ...table, format: this.#format.toLowerCase(), location: request.paths.join(", ") });
  }

  /** Reads JSON with one record on each line. Columns are sorted by name, and whole numbers are `long`. */
  json(...paths: Listed<string>): DataFrame {
    return this.format("json").load(...paths);
  }

  /** Reads CSV. Without the options `header` and `inferSchema`, the columns are strings named `_c0`, `_c1`… */
  csv(...paths: Listed<string>): DataFrame {
    return this.format("csv").load(...paths);
  }

  /** Reads each line into a string column named `value`. */
  text(...paths: Listed<string>): DataFrame {
    return this.format("text").load(...paths);
  }

  /** Reads Parquet, which carries its own schema. */
  parquet(...paths: Listed<string>): DataFrame {
    return this.format("parquet").load(...paths);
  }

  /** The DataFrame that `createOrReplaceTempView` gave this name. */
  table(tableName: string): DataFrame {
    return viewDataFrame(tableName);
  }
}
