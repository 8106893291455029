import { checkComparable, checkRowLevel, foldConstants } from "../expressions/calls.ts";
import {
  named,
  newAttribute,
  passThrough,
  reference,
  type Expression,
  type Named,
} from "../expressions/expression.ts";
import { labelOf } from "../expressions/label.ts";
import { resolveColumns, resolveExpression } from "../expressions/resolve.ts";
import { scopeOf, type RegisteredUdfs, type Scope } from "../expressions/scope.ts";
import { callSyntax, type Syntax } from "../expressions/syntax.ts";
import { engineProblems, unsupported } from "../problems.ts";
import type { ShippedUdf } from "../task.ts";
import { isNumeric, simpleString, type StructType } from "../types/data-types.ts";
import type { Subtotals } from "./grouping-sets.ts";
import { pivotColumns, type Pivot } from "./pivot.ts";
import { projectNode, type Plan } from "./plan.ts";
import { planSelection, resolveSelection } from "./select.ts";
import { dropDuplicates, select, sortNode } from "./verbs.ts";

/** What `groupBy` gives: a plan and its resolved keys. */
export class Grouped {
  readonly #plan: Plan;
  readonly #scope: Scope;
  readonly #columns: readonly Named[];
  readonly #keys: readonly Expression[];
  readonly #subtotals?: Subtotals;

  constructor(plan: Plan, keys: readonly Syntax[], udfs: RegisteredUdfs, subtotals?: Subtotals) {
    this.#subtotals = subtotals;
    this.#plan = plan;
    this.#scope = scopeOf(plan, udfs);
    this.#columns = keys.flatMap((key) =>
      resolveColumns(key, this.#scope).map((column) =>
        // Unlike `select`, `groupBy` does not let a cast keep its column's name.
        key.kind === "cast" ? named(labelOf(column.expression), column.expression) : column,
      ),
    );
    this.#keys = this.#columns.map(({ expression }) => checkRowLevel(expression, "GROUP BY"));
    for (const key of this.#keys) checkComparable(key, "GROUP BY");
  }

  aggregate(items: readonly Syntax[], pivot: Pivot | null = null): Plan {
    const { columns, generated } = resolveSelection(items, this.#scope);
    return planSelection(
      this.#plan,
      { columns: [...this.#columns, ...(pivot ? pivotColumns(pivot, columns) : columns)], generated },
      { keys: this.#keys, subtotals: this.#subtotals },
    );
  }

  pivotOn(column: Syntax, values: readonly Syntax[]): Pivot {
    if (this.#subtotals) throw unsupported(`${this.#subtotals}(…).pivot`);
    const resolve = (syntax: Syntax): Expression =>
      checkRowLevel(resolveExpression(syntax, this.#scope), "pivot");
    return {
      column: resolve(column),
      values: values
        .map(resolve)
        .map(foldConstants)
        .map((value) => {
          if (value.kind === "literal") return value;
          throw engineProblems.error("constant-expected", { expression: labelOf(value) });
        }),
    };
  }

  /** The different values of a column, in order. */
  valuesOf(column: Syntax): Plan {
    const values = dropDuplicates(select(this.#plan, [column], this.#scope.udfs));
    return sortNode(
      values,
      [{ expression: reference(values.output[0]), descending: false, nullsFirst: true }],
      true,
    );
  }

  /** A call for each of these columns, or without any for each numeric one. */
  numberAggregates(name: string, columns: readonly Syntax[]): Syntax[] {
    for (const column of columns.map((syntax) => resolveExpression(syntax, this.#scope))) {
      if (isNumeric(column.type)) continue;
      const values = {
        expression: `${name}(${labelOf(column)})`,
        expected: "int, bigint, double, …",
        actual: simpleString(column.type),
      };
      throw engineProblems.error("column-type-expected", values);
    }
    const origin = this.#plan;
    const numeric = origin.output
      .filter(({ type }) => isNumeric(type))
      .map((attribute): Syntax => ({ kind: "pinned", attribute, origin }));
    return (columns.length > 0 ? columns : numeric).map((column) => callSyntax(name, column));
  }

  apply(udf: ShippedUdf): Plan {
    if (this.#subtotals) throw unsupported(`${this.#subtotals}(…).apply`);
    const output = (udf.returnType as StructType).fields.map(newAttribute);
    // Spark puts computed keys in front of a group's columns, and Microsoft.Spark leaves them there.
    const own = this.#plan.output;
    const computed = this.#columns.filter(({ attribute }) => !own.some(({ id }) => id === attribute.id));
    const input = projectNode(this.#plan, [...computed, ...own.map(passThrough)]);
    return {
      kind: "applyGroups",
      inputs: [computed.length > 0 ? input : this.#plan],
      output,
      keys: this.#columns.map(({ attribute }) => reference(attribute)),
      columns: input.output.map(reference),
      udf,
    };
  }
}
