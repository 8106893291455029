import { castColumn } from "../columns/cast-column.ts";
import { andBits } from "../columns/bitmap.ts";
import { fromCells } from "../columns/cells.ts";
import { makeColumn, type ColumnData } from "../columns/column-data.ts";
import { repeatRow, sliceColumn } from "../columns/reshape.ts";
import type { Evaluator } from "../functions/definition.ts";
import { definitionOf } from "../functions/registry.ts";
import type { Expression, ExpressionOf } from "./expression.ts";

/** The expression must be bound: each attribute's id is its position in the batch. */
export function compileExpression(expression: Expression, partition: number): Evaluator {
  const args = expression.args.map((arg) => compileExpression(arg, partition));
  switch (expression.kind) {
    case "attribute":
      return (batch) => batch.columns[expression.id];
    case "literal":
      return repeated(expression);
    case "cast":
      return (batch) => castColumn(args[0](batch), expression.type);
    case "field":
      return (batch) => fieldOf(args[0](batch), expression);
    case "call":
      return definitionOf(expression.name, "scalar").compile(args, { ...expression, partition });
    default:
      throw new Error(`The planner left a ${expression.kind} inside an expression.`);
  }
}

function repeated({ cell, type }: ExpressionOf<"literal">): Evaluator {
  const single = fromCells(type, [cell]);
  let longest = single;
  return ({ rowCount }) => {
    if (longest.length < rowCount) longest = repeatRow(single, rowCount);
    return sliceColumn(longest, 0, rowCount);
  };
}

/** On an array of structs, gives the array of that field. */
function fieldOf(column: ColumnData, expression: ExpressionOf<"field">): ColumnData {
  if (column.type.kind === "array")
    return makeColumn(expression.type, column.length, {
      ...column,
      children: [fieldOf(column.children[0], expression)],
    });
  const child = column.children[expression.index];
  return { ...child, validity: andBits(child.validity, column.validity) };
}
