import type { ShippedUdf } from "../../engine/task.ts";
import { checkText } from "../column.ts";
import type { DataType } from "../types.ts";
import { declareDriverType } from "./library-type.ts";
import { shipScalarUdf } from "./scalar.ts";
import type { FunctionOf, ParametersIn } from "./type-arguments.ts";
import { applier, type ColumnValues, type UserDefinedFunction } from "./udf.ts";

/** Names UDFs, so that SQL and `callUDF` can use them. */
export class UdfRegistration {
  readonly #store: (udf: ShippedUdf) => void;

  /** @internal */
  constructor(store: (udf: ShippedUdf) => void) {
    this.#store = store;
  }

  /**
   * Serializes `f` as `udf` does, and names it. The result applies it to columns.
   *
   * ```ts
   * spark.udf().register("shout", (name: string) => name.toUpperCase());
   * await spark.sql("SELECT shout(name) FROM people").show();
   * ```
   */
  register<Parameters extends unknown[]>(
    name: string,
    f: (...values: Parameters) => unknown,
    returnType?: DataType | string,
  ): UserDefinedFunction<Parameters>;
  /** As in C#, the type arguments are the parameters' types and then the result's. */
  register<
    A,
    B = never,
    C = never,
    D = never,
    E = never,
    F = never,
    G = never,
    H = never,
    I = never,
    J = never,
    K = never,
  >(
    name: string,
    f: FunctionOf<[A, B, C, D, E, F, G, H, I, J, K]>,
    returnType?: DataType | string,
  ): UserDefinedFunction<ParametersIn<[A, B, C, D, E, F, G, H, I, J, K]>>;
  register(
    name: string,
    f: (...values: never[]) => unknown,
    returnType?: DataType | string,
  ): UserDefinedFunction<unknown[]> {
    return this.#add(shipScalarUdf("row", f, returnType, checkText("register", name)));
  }

  /** Serializes `f` as `vectorUdf` does, and names it. */
  registerVector<Parameters extends ColumnValues[]>(
    name: string,
    f: (...columns: Parameters) => ColumnValues,
    returnType?: DataType | string,
  ): UserDefinedFunction<Parameters> {
    return this.#add(shipScalarUdf("vector", f, returnType, checkText("registerVector", name)));
  }

  #add<Parameters extends unknown[]>(shipped: ShippedUdf): UserDefinedFunction<Parameters> {
    this.#store(shipped);
    return applier(shipped);
  }
}

declareDriverType(UdfRegistration, "Microsoft.Spark.Sql.UdfRegistration");
