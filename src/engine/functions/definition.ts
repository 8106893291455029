import type { Cell, DataType } from "../../core/data-type.ts";
import type { Batch, ColumnData } from "../columns/column-data.ts";
import type { Groups } from "../columns/groups.ts";
import type { Expression } from "../expressions/expression.ts";

/** What a function makes of its arguments: the type each is cast to, and the type of its result. */
export interface Signature {
  readonly parameters: readonly DataType[];
  readonly returns: DataType;
  /** By default the result can be null when an argument can. */
  readonly nullable?: boolean;
}

export interface Call {
  readonly name: string;
  readonly args: readonly Expression[];
}

interface Definition {
  /** In SQL, in lower case. */
  readonly name: string;
  readonly aliases?: readonly string[];
  /** The fewest and the most arguments. */
  readonly arity: readonly [number, number];
  /** Values for the last parameters, which Spark fills in and shows in the column's name. */
  readonly defaults?: readonly Expression[];
  /**
   * Its form in TypeScript and C#, such as `round(column, int?)` or `concatWs(string, column...)`. By default
   * it is the name in camelCase, taking columns. Null for operators and what only SQL has.
   */
  readonly api?: string | null;
  /** The generated column name. By default `name(a, b)`. */
  label?(args: readonly string[], name: string): string;
  /** The call that takes this one's place for these arguments, if any does. */
  standsFor?(args: readonly Expression[]): Call | null;
  /** Null when the arguments' types do not suit. */
  resolve(args: readonly Expression[]): Signature | null;
}

/** What a kernel may know about where it runs. */
export interface KernelSite {
  readonly args: readonly Expression[];
  readonly type: DataType;
  readonly partition: number;
}

export type Evaluator = (batch: Batch) => ColumnData;

export interface ScalarFunction extends Definition {
  readonly kind: "scalar";
  /** Its result depends on the partition or the row's place in it, so filters must not move past it. */
  readonly volatile?: boolean;
  compile(args: readonly Evaluator[], site: KernelSite): Evaluator;
}

export interface AggregateFunction extends Definition {
  readonly kind: "aggregate";
  aggregator(site: Omit<KernelSite, "partition">): Aggregator;
}

/** Each step gives columns with one row per group. */
export interface Aggregator {
  update(inputs: readonly ColumnData[], groups: Groups): ColumnData[];
  /** Combines the states of several partitions. Without it, the inputs themselves go through the shuffle. */
  merge?(states: readonly ColumnData[], groups: Groups): ColumnData[];
  /** By default the first state is the result. */
  finish?(states: readonly ColumnData[]): ColumnData;
}

/** Turns each element of an array or map into a row. Its result type is the struct of the columns it adds. */
export interface GeneratorFunction extends Definition {
  readonly kind: "generator";
  readonly outer: boolean;
  readonly positions: boolean;
}

/** One window partition, sorted. Peers are rows that tie in that order. */
export interface WindowRows {
  readonly size: number;
  readonly peerStarts: Int32Array;
  readonly peerEnds: Int32Array;
  readonly args: readonly (readonly Cell[])[];
}

/** A function that exists only over an ordered window. */
export interface RankingFunction extends Definition {
  readonly kind: "ranking";
  evaluate(rows: WindowRows): Cell[];
}

export type FunctionDefinition = ScalarFunction | AggregateFunction | GeneratorFunction | RankingFunction;

export type Options = Partial<Definition>;
