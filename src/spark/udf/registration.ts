import type { ShippedUdf } from "../../engine/task.ts";
import type { DataType } from "../types.ts";
import { declareDriverType } from "./library-type.ts";
import { shipScalarUdf } from "./scalar.ts";
import type { ColumnValues } from "./udf.ts";

/** Names UDFs, so that SQL and `callUDF` can use them. */
export class UdfRegistration {
  readonly #store: (udf: ShippedUdf) => void;

  /** @internal */
  constructor(store: (udf: ShippedUdf) => void) {
    this.#store = store;
  }

  /**
   * Serializes `f` as `udf` does, and names it.
   *
   * ```ts
   * spark.udf().register("shout", (name: string) => name.toUpperCase());
   * await spark.sql("SELECT shout(name) FROM people").show();
   * ```
   */
  register(name: string, f: (...values: never[]) => unknown, returnType?: DataType | string): void {
    this.#store(shipScalarUdf("row", f, returnType, name));
  }

  /** Serializes `f` as `vectorUdf` does, and names it. */
  registerVector(
    name: string,
    f: (...columns: never[]) => ColumnValues,
    returnType?: DataType | string,
  ): void {
    this.#store(shipScalarUdf("vector", f, returnType, name));
  }
}

declareDriverType(UdfRegistration, "Microsoft.Spark.Sql.UdfRegistration");
