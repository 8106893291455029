import { applyFunction } from "../expressions/calls.ts";
import { fingerprint, type Expression } from "../expressions/expression.ts";

/** Functions that Spark knows to give null for any null argument. */
const NULL_INTOLERANT = new Set(
  "= < <= > >= + - * / % not like rlike contains startswith endswith upper lower length substring abs year month".split(
    " ",
  ),
);

function requiredColumns(expression: Expression): Expression[] {
  if (expression.kind === "attribute") return expression.nullable ? [expression] : [];
  const passesNull =
    expression.kind === "call"
      ? NULL_INTOLERANT.has(expression.name)
      : ["cast", "field"].includes(expression.kind);
  return passesNull ? expression.args.flatMap(requiredColumns) : [];
}

/** Puts first the null checks that the conditions imply, as Spark does. A UDF implies none. */
export function withNullChecks(conditions: readonly Expression[]): Expression[] {
  const checks = conditions.flatMap(requiredColumns).map((column) => applyFunction("isnotnull", [column]));
  return [
    ...new Map([...checks, ...conditions].map((condition) => [fingerprint(condition), condition])).values(),
  ];
}
