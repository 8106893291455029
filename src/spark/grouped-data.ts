import { callSyntax, nameSyntax, type Syntax } from "../engine/expressions/syntax.ts";
import { Grouped } from "../engine/plans/grouped.ts";
import type { Plan } from "../engine/plans/plan.ts";
import type { ShippedUdf } from "../engine/task.ts";
import { declareApiClass } from "./api-class.ts";
import { checkText, Column, columnsSyntax, columnSyntax, type Listed } from "./column.ts";
import type { DataFrame } from "./data-frame.ts";
import { sessionState } from "./session-state.ts";
import { toSchema, type StructType } from "./types.ts";
import { shipGroupedUdf, type GroupedFunction, type UntypedRow } from "./udf/grouped.ts";
import { isRecord } from "./values.ts";

/** Aggregate columns, or functions by column name: `{ age: "max" }`. */
export type Aggregates = Listed<Column | Readonly<Record<string, string>>>;

/** Rows in groups. Get it from `groupBy`. */
export class RelationalGroupedDataset {
  readonly #grouped: Grouped;
  readonly #frameOf: (plan: Plan) => DataFrame;

  /** @internal */
  constructor(plan: Plan, keys: readonly Syntax[], frameOf: (plan: Plan) => DataFrame) {
    this.#grouped = new Grouped(plan, keys, sessionState().catalog.udfs);
    this.#frameOf = frameOf;
  }

  /** One row for each group: its keys, then these aggregates. */
  agg(...aggregates: Aggregates): DataFrame {
    const items = aggregates
      .flat()
      .flatMap((item) =>
        item instanceof Column || !isRecord(item)
          ? columnSyntax(item)
          : Object.entries(item).map(([column, name]) =>
              callSyntax(checkText("agg", name), nameSyntax(column)),
            ),
      );
    return this.#frameOf(this.#grouped.aggregate(items));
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
    return this.#frameOf(this.#grouped.aggregateNumbers(name, columnsSyntax(columns)));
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
    return this.#frameOf(this.#grouped.apply(udf));
  }
}

declareApiClass(RelationalGroupedDataset, "Microsoft.Spark.Sql.RelationalGroupedDataset");
