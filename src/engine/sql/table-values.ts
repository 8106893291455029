import type { Cell, DataType } from "../../core/data-type.ts";
import { batchFromRows } from "../columns/cells.ts";
import { castTo, checkRowLevel, foldConstants, typeMismatch } from "../expressions/calls.ts";
import type { Expression } from "../expressions/expression.ts";
import { labelOf } from "../expressions/label.ts";
import { resolveExpression } from "../expressions/resolve.ts";
import { scopeOf } from "../expressions/scope.ts";
import type { Syntax } from "../expressions/syntax.ts";
import type { Plan } from "../plans/plan.ts";
import { rangeNode, scanNode } from "../plans/sources.ts";
import { engineProblems, invalidArgument } from "../problems.ts";
import { commonType } from "../types/coercion.ts";
import { isIntegral, LONG } from "../types/data-types.ts";

function resolveAlone(syntax: Syntax, place: string): Expression {
  return checkRowLevel(resolveExpression(syntax, scopeOf({ output: [] }, new Map())), place);
}

function constantCell(expression: Expression, type: DataType): Cell {
  const folded = foldConstants(castTo(expression, type, true));
  if (folded.kind === "literal") return folded.cell;
  throw engineProblems.error("constant-expected", { expression: labelOf(expression) });
}

export function wholeConstant(syntax: Syntax, place: string): bigint {
  const expression = resolveAlone(syntax, place);
  const cell = isIntegral(expression.type) ? constantCell(expression, LONG) : null;
  if (cell === null) throw invalidArgument(place, labelOf(expression), "0, 1, 2, …");
  return cell as bigint;
}

/** `VALUES (1, 'a'), (2, 'b')`. */
export function valuesNode(items: readonly Syntax[]): Plan {
  const rows = items.map((item) =>
    (item.kind === "call" && item.name === "struct" ? item.args : [item]).map((value) =>
      resolveAlone(value, "VALUES"),
    ),
  );
  const uneven = rows.find((row) => row.length !== rows[0].length);
  if (uneven)
    throw engineProblems.error("column-count-mismatch", {
      operation: "VALUES",
      expected: rows[0].length,
      actual: uneven.length,
    });
  const schema = rows[0].map((_, index) => {
    const values = rows.map((row) => row[index]);
    const type = commonType(
      values.map((value) => value.type),
      false,
    );
    if (!type) throw typeMismatch("VALUES", values);
    return { name: `col${index + 1}`, type, nullable: values.some((value) => value.nullable) };
  });
  const cells = rows.map((row) => row.map((value, index) => constantCell(value, schema[index].type)));
  return scanNode(schema, [batchFromRows(schema, cells)]);
}

/** `range(end)` or `range(start, end, step, partitions)`. */
export function rangeTable(args: readonly Syntax[]): Plan {
  if (args.length > 4)
    throw engineProblems.error("function-argument-count", {
      name: "range",
      expected: "1–4",
      actual: args.length,
    });
  const given = args.map((arg) => wholeConstant(arg, "range"));
  const [start, end, step = 1n, partitions] = given.length === 1 ? [0n, given[0]] : given;
  return rangeNode(start, end, step, partitions === undefined ? null : Number(partitions));
}
