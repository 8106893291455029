import { tableFromIPC } from "apache-arrow";
import type { RunEvent } from "../cluster/run.ts";
import { toCells } from "../engine/columns/cells.ts";
import { fromArrowTable } from "../engine/columns/from-arrow.ts";
import { formatCell } from "../engine/types/format-cell.ts";

export interface ResultColumn {
  /** As `show` prints them, but never cut short. */
  readonly cells: readonly string[];
  /** The rows that UDFs received since the table before. */
  readonly udfRows: number;
}

/** The columns of every table of `rowCount` rows that an action fetched. Printed text plays no part. */
export function resultColumns(events: readonly RunEvent[], rowCount: number): ResultColumn[] {
  const found: ResultColumn[] = [];
  let udfRows = 0;
  for (const event of events) {
    if (event.type === "task") for (const { rows } of event.udfTraffic) udfRows += rows;
    if (event.type !== "table") continue;
    if (event.rows === rowCount) {
      const { schema, batches } = fromArrowTable(tableFromIPC(event.arrow));
      schema.forEach(({ type }, index) => {
        const cells = batches.flatMap(({ columns }) => toCells(columns[index]));
        found.push({ cells: cells.map((cell) => formatCell(cell, type)), udfRows });
      });
    }
    udfRows = 0;
  }
  return found;
}
