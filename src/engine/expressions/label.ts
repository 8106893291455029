import { intervalLabel } from "../functions/intervals.ts";
import { findFunction } from "../functions/registry.ts";
import { sqlString } from "../types/data-types.ts";
import { castToText, formatCell, hexPairs } from "../types/format-cell.ts";
import type { Direction, Syntax, WindowFrame } from "./syntax.ts";
import type { Attribute, Expression, ExpressionOf, SortKey } from "./expression.ts";

/** How attributes are written: by name in a column's header, and with their ids in a plan. */
export type AttributeLabel = (attribute: Pick<Attribute, "id" | "name" | "type">) => string;

/** The header that Spark generates for an expression without an alias. */
export function columnName(expression: Expression): string {
  const [first] = expression.args;
  // As the UDF guide prints it; the real library heads the column with the method's signature.
  if (expression.kind === "udf" && !expression.udf.registered && expression.args.length === 1)
    return columnName(first);
  return labelOf(expression);
}

export function labelOf(expression: Expression, attributeLabel: AttributeLabel = ({ name }) => name): string {
  if (expression.kind === "window") return windowLabel(expression, attributeLabel);
  const args = expression.args.map((arg) => labelOf(arg, attributeLabel));
  switch (expression.kind) {
    case "attribute":
      return attributeLabel(expression);
    case "literal":
      return literalLabel(expression);
    case "cast":
      return expression.implicit ? args[0] : `CAST(${args[0]} AS ${sqlString(expression.type)})`;
    case "field":
      return `${args[0]}.${expression.name}`;
    case "udf":
      return `${expression.udf.name}(${args.join(", ")})`;
    case "aggregate":
      return callLabel(expression.name, expression.distinct ? args.with(0, `DISTINCT ${args[0]}`) : args);
    default:
      return callLabel(expression.name, args);
  }
}

export function callLabel(name: string, args: readonly string[]): string {
  return findFunction(name)?.label?.(args, name) ?? `${name}(${args.join(", ")})`;
}

function literalLabel({ cell, type }: Pick<ExpressionOf<"literal">, "cell" | "type">): string {
  if (cell !== null && type.kind === "binary") return `X'${hexPairs(cell as Uint8Array).join("")}'`;
  const text = (cell !== null && type.kind === "decimal" ? castToText : formatCell)(cell, type);
  return cell !== null && (type.kind === "date" || type.kind === "timestamp")
    ? `${sqlString(type)} '${text}'`
    : text;
}

export function sortKeyLabel(key: SortKey, attributeLabel?: AttributeLabel): string {
  return `${labelOf(key.expression, attributeLabel)} ${directionLabel(key)}`;
}

export function windowParts({ args, directions }: ExpressionOf<"window">): {
  call: Expression;
  partitionBy: Expression[];
  orderBy: SortKey[];
} {
  const firstKey = args.length - directions.length;
  const orderBy = directions.map((direction, index) => ({
    ...direction,
    expression: args[firstKey + index],
  }));
  return { call: args[0], partitionBy: args.slice(1, firstKey), orderBy };
}

export function frameLabel({ unit, start, end, inSql }: WindowFrame): string {
  const bound = (offset: number): string =>
    offset === 0
      ? "CURRENT ROW"
      : Number.isFinite(offset)
        ? inSql && offset < 0
          ? `${-offset} PRECEDING`
          : `${offset} FOLLOWING`
        : `UNBOUNDED ${offset < 0 ? "PRECEDING" : "FOLLOWING"}`;
  return `${unit.toUpperCase()} BETWEEN ${bound(start)} AND ${bound(end)}`;
}

function windowLabel(window: ExpressionOf<"window">, attributeLabel: AttributeLabel): string {
  const { call, partitionBy, orderBy } = windowParts(window);
  const clauses = [
    partitionBy.length > 0 &&
      `PARTITION BY ${partitionBy.map((key) => labelOf(key, attributeLabel)).join(", ")}`,
    orderBy.length > 0 && `ORDER BY ${orderBy.map((key) => sortKeyLabel(key, attributeLabel)).join(", ")}`,
    frameLabel(window.frame),
  ];
  return `${labelOf(call, attributeLabel)} OVER (${clauses.filter(Boolean).join(" ")})`;
}

/** How a Column prints itself, before any DataFrame has resolved it. */
export function syntaxLabel(syntax: Syntax): string {
  switch (syntax.kind) {
    case "name":
      return syntax.parts.join(".");
    case "star":
      return [...syntax.qualifier, "*"].join(".");
    case "pinned":
      return syntax.attribute.name;
    case "literal":
      return literalLabel(syntax);
    case "call":
      return syntax.name === "struct"
        ? `struct(${syntax.args.map(syntaxLabel).join(", ")})`
        : callLabel(syntax.name, syntax.args.map(syntaxLabel));
    case "subquery":
      return "(SELECT …)";
    case "interval":
      return intervalLabel(syntax.count, syntax.unit);
    case "udf":
      return `${syntax.udf.name}(${syntax.args.map(syntaxLabel).join(", ")})`;
    case "cast":
      return `CAST(${syntaxLabel(syntax.child)} AS ${sqlString(syntax.type)})`;
    case "extract":
      return `${syntaxLabel(syntax.child)}[${syntaxLabel(syntax.key)}]`;
    case "alias":
      return `${syntaxLabel(syntax.child)} AS ${syntax.names.join(", ")}`;
    case "order":
      return `${syntaxLabel(syntax.child)} ${directionLabel(syntax)}`;
    case "window":
      return `${syntaxLabel(syntax.child)} OVER (…)`;
  }
}

function directionLabel({ descending, nullsFirst }: Direction): string {
  return `${descending ? "DESC" : "ASC"} NULLS ${nullsFirst ? "FIRST" : "LAST"}`;
}
