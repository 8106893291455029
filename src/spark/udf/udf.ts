import type { ShippedUdf } from "../../engine/task.ts";
import { type Column, type ColumnOrName, udfColumn } from "../column.ts";
import type { DataType } from "../types.ts";
import { shipScalarUdf } from "./scalar.ts";
import type { FunctionOf, ParametersIn } from "./type-arguments.ts";
import type { Vector } from "./vector.ts";

/** Applies a UDF to one column for each of its parameters. */
export type UserDefinedFunction<Parameters extends unknown[]> = (
  ...columns: { [Index in keyof Parameters]-?: ColumnOrName }
) => Column;

/** What a vector UDF may take for each column, and return: a `Vector`, an array or a typed array. */
export type ColumnValues = Iterable<unknown> & { readonly length: number };

/** @internal */
export function applier<Parameters extends unknown[]>(shipped: ShippedUdf): UserDefinedFunction<Parameters> {
  return (...columns) => udfColumn(shipped, columns);
}

/**
 * Makes a function that Spark runs on the executors, once for each row.
 *
 * `f` is serialized here and now, with every variable in its closure: also those that only other
 * functions of the same scope read.
 *
 * ```ts
 * const shout = udf((name: string) => name.toUpperCase());
 * await df.select(shout(df.col("name"))).show();
 * ```
 * @param f Takes up to 10 arguments. A `number` is a double and accepts any numeric column, a `bigint` is a long,
 * and an object is a struct. Write `number | null` for a column that has nulls.
 * @param returnType Overrides the column type that follows from `f`'s result, such as `"int"`.
 */
export function udf<Parameters extends unknown[]>(
  f: (...values: Parameters) => unknown,
  returnType?: DataType | string,
): UserDefinedFunction<Parameters>;
/** As in C#, the type arguments are the parameters' types and then the result's: `udf<string, number>(…)`. */
export function udf<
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
  f: FunctionOf<[A, B, C, D, E, F, G, H, I, J, K]>,
  returnType?: DataType | string,
): UserDefinedFunction<ParametersIn<[A, B, C, D, E, F, G, H, I, J, K]>>;
export function udf(
  f: (...values: never[]) => unknown,
  returnType?: DataType | string,
): UserDefinedFunction<unknown[]> {
  return applier(shipScalarUdf("row", f, returnType));
}

/**
 * Makes a function that Spark runs once for each batch of up to 10,000 rows. It gets whole columns, and
 * returns one value for each row. It is serialized as a `udf` is.
 *
 * ```ts
 * const doubled = vectorUdf((ids: Float64Array) => ids.map((id) => id * 2));
 * const lengths = vectorUdf((names: Vector<string>) => names.map((name) => name.length), "int");
 * ```
 * @param returnType Overrides the type of one value of the result.
 */
export function vectorUdf<Parameters extends ColumnValues[] = Vector<unknown>[]>(
  f: (...columns: Parameters) => ColumnValues,
  returnType?: DataType | string,
): UserDefinedFunction<Parameters> {
  return applier(shipScalarUdf("vector", f, returnType));
}
