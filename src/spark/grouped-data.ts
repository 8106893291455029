import { callSyntax, literalSyntax, nameSyntax, type Syntax } from "../engine/expressions/syntax.ts";
import type { Grouped } from "../engine/plans/grouped.ts";
import type { Pivot } from "../engine/plans/pivot.ts";
import type { Plan } from "../engine/plans/plan.ts";
import { engineProblems, unsupported } from "../engine/problems.ts";
import type { ShippedUdf } from "../engine/task.ts";
import { fetchRows } from "./actions.ts";
import { declareApiClass } from "./api-class.ts";
import {
  checkText,
  Column,
  columnsSyntax,
  columnSyntax,
  operandSyntax,
  type ColumnOrName,
  type Listed,
  type Operand,
} from "./column.ts";
import type { DataFrame } from "./data-frame.ts";
import { toSchema, type StructType } from "./types.ts";
import { shipGroupedUdf, type GroupedFunction, type UntypedRow } from "./udf/grouped.ts";
import { isRecord } from "./values.ts";

/** Aggregate columns, or functions by column name: `{ age: "max" }`. */
export type Aggregates = Listed<Column | Readonly<Record<string, string>>>;

/** The default of `spark.sql.pivotMaxValues`. */
const MAX_PIVOT_VALUES = 10_000;
const SYNONYMS = new Map(Object.entries({ average: "avg", mean: "avg", std: "stddev", size: "count" }));

/** Rows in groups. Get it from `groupBy`. */
export class RelationalGroupedDataset {
  readonly #grouped: Grouped;
  readonly #frameOf: (plan: Plan) => DataFrame;
  readonly #pivot: Pivot | null;

  /** @internal */
  constructor(grouped: Grouped, frameOf: (plan: Plan) => DataFrame, pivot: Pivot | null = null) {
    this.#grouped = grouped;
    this.#frameOf = frameOf;
    this.#pivot = pivot;
  }

  /** Gives each aggregate that follows a column for each of `values`, over the rows where `column` has it. */
  pivot(column: ColumnOrName, values: readonly Operand[]): RelationalGroupedDataset;
  /** Runs a job to find the column's values, so await it: `(await grouped.pivot("year")).sum("total")`. */
  pivot(column: ColumnOrName): Promise<RelationalGroupedDataset>;
  pivot(
    column: ColumnOrName,
    values?: readonly Operand[],
  ): RelationalGroupedDataset | Promise<RelationalGroupedDataset> {
    if (this.#pivot) throw unsupported("pivot(…).pivot");
    const syntax = columnSyntax(column);
    const pivoted = (constants: readonly Syntax[]): RelationalGroupedDataset =>
      new RelationalGroupedDataset(this.#grouped, this.#frameOf, this.#grouped.pivotOn(syntax, constants));
    if (values) return pivoted([values].flat().map(operandSyntax));
    const plan = this.#grouped.valuesOf(syntax);
    return fetchRows("pivot", plan, MAX_PIVOT_VALUES + 1, (rows) => {
      if (rows.length > MAX_PIVOT_VALUES) throw engineProblems.error("query-too-complex");
      return pivoted(rows.map(([cell]) => literalSyntax(cell, plan.output[0].type)));
    });
  }

  /** One row for each group: its keys, then these aggregates. */
  agg(...aggregates: Aggregates): DataFrame {
    const items = aggregates
      .flat()
      .flatMap((item) =>
        item instanceof Column || !isRecord(item)
          ? columnSyntax(item)
          : Object.entries(item).map(([column, name]) =>
              callSyntax(SYNONYMS.get(checkText("agg", name).toLowerCase()) ?? name, nameSyntax(column)),
            ),
      );
    return this.#frameOf(this.#grouped.aggregate(items, this.#pivot));
  }

  /** The number of rows in each group, as the column `count`. */
  count(): DataFrame {
    return this.agg(new Column(callSyntax("count", nameSyntax("*"))).alias("count"));
  }

  /** Each group's sum of these columns, or of all numeric ones. */
  sum(...names: Listed<string>): DataFrame {
    return this.#ofNumbers("sum", names);
  }

  /** Each group's average of these columns, or of all numeric ones. */
  avg(...names: Listed<string>): DataFrame {
    return this.#ofNumbers("avg", names);
  }

  /** The same as `avg`. */
  mean(...names: Listed<string>): DataFrame {
    return this.avg(...names);
  }

  /** Each group's least value of these columns, or of all numeric ones. */
  min(...names: Listed<string>): DataFrame {
    return this.#ofNumbers("min", names);
  }

  /** Each group's greatest value of these columns, or of all numeric ones. */
  max(...names: Listed<string>): DataFrame {
    return this.#ofNumbers("max", names);
  }

  #ofNumbers(name: string, columns: Listed<string>): DataFrame {
    return this.#frameOf(
      this.#grouped.aggregate(this.#grouped.numberAggregates(name, columnsSyntax(columns)), this.#pivot),
    );
  }

  /**
   * Runs `f` on the executors, once for each group. It is serialized here and now, as a `udf` is.
   * @param schema The columns that `f` returns, such as `"city STRING, total DOUBLE"`.
   */
  apply<Group = UntypedRow[]>(schema: StructType | string, f: GroupedFunction<Group>): DataFrame {
    return this.applyShipped(shipGroupedUdf(f, toSchema(schema)));
  }

  /** @internal */
  applyShipped(udf: ShippedUdf): DataFrame {
    if (this.#pivot) throw unsupported("pivot(…).apply");
    return this.#frameOf(this.#grouped.apply(udf));
  }
}

declareApiClass(RelationalGroupedDataset, "Microsoft.Spark.Sql.RelationalGroupedDataset");
