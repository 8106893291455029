import { applyFunction, castTo, misplaced } from "../expressions/calls.ts";
import * as tree from "../expressions/expression.ts";
import type { Expression, Named } from "../expressions/expression.ts";
import { BOOLEAN, isNumeric, NULL } from "../types/data-types.ts";
import { castToText } from "../types/format-cell.ts";
import { hasAggregate } from "./select.ts";

export interface Pivot {
  readonly column: Expression;
  readonly values: readonly tree.ExpressionOf<"literal">[];
}

/** Repeats each aggregate once for each value, over only the rows that have that value. */
export function pivotColumns({ column, values }: Pivot, aggregates: readonly Named[]): Named[] {
  for (const { expression } of aggregates)
    if (!hasAggregate(expression)) throw misplaced(expression, "pivot");
  // With only such results Spark first groups by the pivot column too, so a missing pair counts as null, not 0.
  const leavesGaps = aggregates.every(
    ({ expression: { type } }) => isNumeric(type) || type.kind === "boolean",
  );
  return values.flatMap((value) => {
    const matches = applyFunction("<=>", [column, castTo(value, column.type, true)]);
    const heading = castToText(value.cell, value.type);
    return aggregates.map(({ attribute, expression }) => {
      const narrowed = overRows(expression, matches);
      const occurs = applyFunction("bool_or", [matches]);
      return tree.named(
        aggregates.length === 1 ? heading : `${heading}_${attribute.name}`,
        leavesGaps ? applyFunction("when", [occurs, narrowed]) : narrowed,
      );
    });
  });
}

function overRows(expression: Expression, matches: Expression): Expression {
  const hideOthers = (arg: Expression): Expression =>
    applyFunction("if", [matches, arg, tree.literal(null, NULL)]);
  return tree.rewrite(expression, (part) => {
    if (part.kind !== "aggregate") return undefined;
    if (/^(first|last)/.test(part.name))
      return { ...part, args: [hideOthers(part.args[0]), tree.literal(true, BOOLEAN)] };
    return {
      ...part,
      args: part.args.map((arg, index) => (index > 0 && arg.kind === "literal" ? arg : hideOthers(arg))),
    };
  });
}
