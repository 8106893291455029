import { checkComparable, checkRowLevel } from "../expressions/calls.ts";
import { newAttribute, reference, type Expression, type Named } from "../expressions/expression.ts";
import { labelOf } from "../expressions/label.ts";
import { resolveColumns, resolveExpression } from "../expressions/resolve.ts";
import { scopeOf, type RegisteredUdfs, type Scope } from "../expressions/scope.ts";
import { callSyntax, type Syntax } from "../expressions/syntax.ts";
import { engineProblems } from "../problems.ts";
import type { ShippedUdf } from "../task.ts";
import { isNumeric, simpleString, type StructType } from "../types/data-types.ts";
import type { Plan } from "./plan.ts";
import { planSelection, resolveSelection } from "./select.ts";

/** What `groupBy` gives: a plan and its resolved keys. */
export class Grouped {
  readonly #plan: Plan;
  readonly #scope: Scope;
  readonly #columns: readonly Named[];
  readonly #keys: readonly Expression[];

  constructor(plan: Plan, keys: readonly Syntax[], udfs: RegisteredUdfs) {
    this.#plan = plan;
    this.#scope = scopeOf(plan, udfs);
    this.#columns = keys.flatMap((key) => resolveColumns(key, this.#scope));
    this.#keys = this.#columns.map(({ expression }) => checkRowLevel(expression, "GROUP BY"));
    for (const key of this.#keys) checkComparable(key, "GROUP BY");
  }

  aggregate(items: readonly Syntax[]): Plan {
    const { columns, generated } = resolveSelection(items, this.#scope);
    return planSelection(
      this.#plan,
      { columns: [...this.#columns, ...columns], generated },
      { keys: this.#keys },
    );
  }

  /** Without columns, takes all numeric ones. */
  aggregateNumbers(name: string, columns: readonly Syntax[]): Plan {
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
    return this.aggregate((columns.length > 0 ? columns : numeric).map((column) => callSyntax(name, column)));
  }

  apply(udf: ShippedUdf): Plan {
    const output = (udf.returnType as StructType).fields.map(newAttribute);
    return {
      kind: "applyGroups",
      inputs: [this.#plan],
      output,
      keys: this.#keys,
      columns: this.#plan.output.map(reference),
      udf,
    };
  }
}
