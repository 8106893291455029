import type { Cell, DataType } from "../../core/data-type.ts";
import { fromCells, toCells } from "../columns/cells.ts";
import type { ColumnData } from "../columns/column-data.ts";
import { literal, type Expression } from "../expressions/expression.ts";
import { engineProblems } from "../problems.ts";
import { castsImplicitly } from "../types/coercion.ts";
import { DOUBLE, INTEGER, isNumeric, STRING } from "../types/data-types.ts";
import type { KernelSite, Options, ScalarFunction, Signature } from "./definition.ts";

/** Each declares the cell types that its signature guarantees. */
export type RowFunction = (...cells: never[]) => Cell;
type Compile = ScalarFunction["compile"];

/** Works a row at a time. A null argument gives null without a call, unless `takesNulls`. */
export function perRow(prepare: (site: KernelSite) => RowFunction, takesNulls = false): Compile {
  return (evaluators, site) => {
    const compute = prepare(site) as (...cells: Cell[]) => Cell;
    const cells = site.args.map((arg) => (arg.kind === "literal" ? arg.cell : null));
    const varying = site.args.flatMap((arg, index) => (arg.kind === "literal" ? [] : [index]));
    return (batch) => {
      const columns = varying.map((index) => toCells(evaluators[index](batch)));
      const results = new Array<Cell>(batch.rowCount);
      for (let row = 0; row < results.length; row++) {
        for (let index = 0; index < varying.length; index++) cells[varying[index]] = columns[index][row];
        results[row] = takesNulls || !cells.includes(null) ? compute(...cells) : null;
      }
      return fromCells(site.type, results);
    };
  };
}

/** Works on whole columns. */
export function perColumn(
  kernel: (columns: ColumnData[], site: KernelSite, rowCount: number) => ColumnData,
): Compile {
  return (evaluators, site) => (batch) =>
    kernel(
      evaluators.map((evaluate) => evaluate(batch)),
      site,
      batch.rowCount,
    );
}

/** Casts each argument to its parameter where Spark would. The last parameter repeats. */
export function takes(
  parameters: readonly DataType[],
  returns: DataType,
  nullable?: boolean,
): ScalarFunction["resolve"] {
  return (args) => signatureFor(args, parameters, returns, nullable);
}

export function signatureFor(
  args: readonly Pick<Expression, "type">[],
  declared: readonly DataType[],
  returns: DataType,
  nullable?: boolean,
): Signature | null {
  const parameters = args.map((_, index) => declared[Math.min(index, declared.length - 1)]);
  const fits = args.every((arg, index) => castsImplicitly(arg.type, parameters[index]));
  return fits ? { parameters, returns, nullable } : null;
}

/** A function of fixed types that gives null for a null argument. */
export function simple(
  name: string,
  parameters: readonly DataType[],
  returns: DataType,
  compute: RowFunction,
  { nullable, ...options }: Options & { nullable?: boolean } = {},
): ScalarFunction {
  return {
    kind: "scalar",
    name,
    arity: [parameters.length - (options.defaults?.length ?? 0), parameters.length],
    resolve: takes(parameters, returns, nullable),
    compile: perRow(() => compute),
    ...options,
  };
}

/** Leaves the arguments' types as they are. */
export function asGiven(args: readonly Expression[], returns: DataType, nullable?: boolean): Signature {
  return { parameters: args.map((arg) => arg.type), returns, nullable };
}

/** The numeric type that an argument counts as: text and NULL count as doubles. */
export function numericType(type: DataType): DataType | null {
  return isNumeric(type) ? type : type.kind === "string" || type.kind === "null" ? DOUBLE : null;
}

export function constantOf(name: string, arg: Expression): Cell {
  if (arg.kind === "literal") return arg.cell;
  if (arg.kind === "cast" && arg.implicit) return constantOf(name, arg.args[0]);
  throw engineProblems.error("constant-expected", {
    expression: `${name}(…, ${"name" in arg ? arg.name : "…"})`,
  });
}

export function integer(value: number): Expression {
  return literal(value, INTEGER);
}

export function text(value: string): Expression {
  return literal(value, STRING);
}

export function infix(operator: string): Options {
  return { api: null, arity: [2, 2], label: ([left, right]) => `(${left} ${operator} ${right})` };
}

/** For the functions whose generated name Spark spells in capitals. */
export function upperCaseLabel(args: readonly string[], name: string): string {
  return `${name.toUpperCase()}(${args.join(", ")})`;
}

/** Remembers the last result, since a pattern is nearly always the same from row to row. */
export function rememberingLast<Result>(make: (key: string) => Result): (key: string) => Result {
  let last: { key: string; result: Result } | undefined;
  return (key) => (last?.key === key ? last : (last = { key, result: make(key) })).result;
}
