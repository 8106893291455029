import type { Schema } from "../core/data-type.ts";
import { toCells } from "./columns/cells.ts";
import type { Batch } from "./columns/column-data.ts";
import { checkHeldBytes } from "./columns/reshape.ts";
import { escapeControls } from "./types/data-types.ts";
import { formatCell } from "./types/format-cell.ts";

const MIN_WIDTH = 3;
/** The characters that Spark counts as two columns wide. */
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6]/g;

export interface ShowOptions {
  /** 0 or less shows cells whole, and aligns them left. */
  readonly truncate: number;
  readonly vertical: boolean;
  readonly hasMore: boolean;
}

function widthOf(text: string): number {
  return text.length + (text.match(WIDE)?.length ?? 0);
}

function widest(texts: readonly string[]): number {
  return texts.reduce((width, text) => Math.max(width, widthOf(text)), MIN_WIDTH);
}

function pad(text: string, width: number, side: "padStart" | "padEnd"): string {
  return text[side](width - widthOf(text) + text.length);
}

function shorten(text: string, truncate: number): string {
  if (truncate <= 0 || text.length <= truncate) return text;
  // Java writes half of a surrogate pair as a question mark.
  const kept = text.slice(0, truncate < 4 ? truncate : truncate - 3).replace(/\p{Cs}$/u, "?");
  return truncate < 4 ? kept : `${kept}...`;
}

/** The text of Spark's `showString`. */
export function showTable(
  schema: Schema,
  batch: Batch,
  { truncate, vertical, hasMore }: ShowOptions,
): string {
  const names = schema.map(({ name }) => escapeControls(name));
  const columns = batch.columns.map((column, index) =>
    toCells(column).map((cell) => shorten(escapeControls(formatCell(cell, schema[index].type)), truncate)),
  );
  const rows = Array.from({ length: batch.rowCount }, (_, row) => columns.map((column) => column[row]));
  const lines = vertical
    ? recordLines(names, rows)
    : gridLines(names, columns, rows, truncate > 0 ? "padStart" : "padEnd");
  if (vertical && rows.length === 0) lines.push("(0 rows)");
  else if (hasMore) lines.push(`only showing top ${rows.length} ${rows.length === 1 ? "row" : "rows"}`);
  return `${lines.join("\n")}\n`;
}

function gridLines(
  names: readonly string[],
  columns: readonly string[][],
  rows: readonly string[][],
  side: "padStart" | "padEnd",
): string[] {
  const widths = names.map((name, index) => Math.max(widthOf(name), widest(columns[index])));
  checkOutputSize(widths.reduce((sum, width) => sum + width + 1, 2) * rows.length);
  const rule = `+${widths.map((width) => "-".repeat(width)).join("+")}+`;
  const format = (cells: readonly string[]): string =>
    `|${cells.map((cell, index) => pad(cell, widths[index], side)).join("|")}|`;
  return [rule, format(names), rule, ...rows.map(format), rule];
}

function recordLines(names: readonly string[], rows: readonly string[][]): string[] {
  const [nameWidth, cellWidth] = [widest(names), widest(rows.flat())];
  checkOutputSize((nameWidth + cellWidth) * (names.length + 1) * rows.length);
  return rows.flatMap((cells, row) => [
    `-RECORD ${row}`.padEnd(nameWidth + cellWidth + 5, "-"),
    ...cells.map(
      (cell, index) => ` ${pad(names[index], nameWidth, "padEnd")} | ${pad(cell, cellWidth, "padEnd")} `,
    ),
  ]);
}

/** One long cell widens every row, so the text can be far larger than the data. */
function checkOutputSize(characters: number): void {
  checkHeldBytes(characters * 4);
}
