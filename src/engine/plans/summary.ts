import { applyFunction, castTo } from "../expressions/calls.ts";
import { literal, named, reference, type Expression } from "../expressions/expression.ts";
import { callSyntax, nameSyntax } from "../expressions/syntax.ts";
import { unknownName } from "../problems.ts";
import { DOUBLE, isNumeric, STRING } from "../types/data-types.ts";
import type { Plan } from "./plan.ts";
import { planSelection } from "./select.ts";
import { nameColumns, select } from "./verbs.ts";

export const DESCRIBED: readonly string[] = ["count", "mean", "stddev", "min", "max"];
export const SUMMARIZED: readonly string[] = ["count", "mean", "stddev", "min", "25%", "50%", "75%", "max"];

function statisticOf(name: string, column: Expression): Expression {
  if (/^\d+(\.\d+)?%$/.test(name))
    return applyFunction("percentile_approx", [column, literal(parseFloat(name) / 100, DOUBLE)]);
  if (name.toLowerCase() === "count_distinct") return applyFunction("count", [column], true);
  if (DESCRIBED.includes(name.toLowerCase())) return applyFunction(name, [column]);
  throw unknownName("unknown-choice", name, [...SUMMARIZED, "count_distinct"]);
}

/** A row for each statistic, with its value as text for each numeric or text column. */
export function summarize(plan: Plan, statistics: readonly string[]): Plan {
  const columns = plan.output.filter(({ type }) => isNumeric(type) || type.kind === "string");
  const rows = statistics.map((name) => {
    const cells = [
      literal(name, STRING),
      ...columns.map((column) => castTo(statisticOf(name, reference(column)), STRING, true)),
    ];
    return applyFunction(
      "named_struct",
      cells.flatMap((cell, index) => [literal(String(index), STRING), cell]),
    );
  });
  const table = planSelection(plan, {
    columns: [named("rows", applyFunction("array", rows))],
    generated: null,
  });
  // The outer form makes every column nullable, as Spark has them.
  const exploded = select(table, [callSyntax("explode_outer", nameSyntax("rows"))], new Map());
  const names = ["summary", ...columns.map(({ name }) => name)];
  return nameColumns(select(exploded, [nameSyntax("col.*")], new Map()), names, "summary");
}
