import { inspect } from "node-inspect-extracted";
import { Row } from "../../spark/row.ts";

const INDEX = "(index)";
const VALUES = "Values";

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function cellsOf(row: unknown): [column: string, value: unknown][] {
  if (row instanceof Row) return Object.entries(row.toObject());
  return isObject(row) ? Object.entries(row) : [[VALUES, row]];
}

/** What `console.table` prints: a row for each element or property of `data`. */
export function tableText(data: object, columns?: readonly string[]): string {
  const entries: [unknown, unknown][] =
    data instanceof Map ? [...data] : Object.entries(data instanceof Set ? [...data] : data);
  const rows = entries.map(([key, row]) => ({ key: String(key), cells: new Map(cellsOf(row)) }));
  const names = columns ?? [...new Set(rows.flatMap(({ cells }) => [...cells.keys()]))];
  const shown = (value: unknown): string => inspect(value, { depth: 0, breakLength: Infinity });
  const lines = [
    [INDEX, ...names],
    ...rows.map(({ key, cells }) => [
      key,
      ...names.map((name) => (cells.has(name) ? shown(cells.get(name)) : "")),
    ]),
  ];
  const widths = lines[0].map((_, index) =>
    lines.reduce((most, line) => Math.max(most, line[index].length), 0),
  );
  const rule = ([left, middle, right]: string): string =>
    left + widths.map((width) => "─".repeat(width + 2)).join(middle) + right;
  const [head, ...body] = lines.map(
    (line) => `│ ${line.map((cell, index) => cell.padEnd(widths[index])).join(" │ ")} │`,
  );
  return [rule("┌┬┐"), head, rule("├┼┤"), ...body, rule("└┴┘")].join("\n");
}
