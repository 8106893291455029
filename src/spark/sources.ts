import type { Cell, Schema } from "../core/data-type.ts";
import { batchFromRows } from "../engine/columns/cells.ts";
import type { FileTable } from "../engine/files/reading.ts";
import { scanNode } from "../engine/plans/sources.ts";
import { checkText } from "./column.ts";
import { frameOf, type DataFrame } from "./data-frame.ts";
import { sessionState } from "./session-state.ts";

export function frameOfCells(schema: Schema, rows: readonly (readonly Cell[] | null)[]): DataFrame {
  return frameOf(scanNode(schema, [batchFromRows(schema, rows)]));
}

export function dataFrameOf({
  schema,
  batches,
  format,
  location,
}: FileTable & { format: string; location: string }): DataFrame {
  return frameOf(scanNode(schema, batches, { format, location }));
}

export function viewDataFrame(name: string): DataFrame {
  return frameOf(sessionState().catalog.view(checkText("table", name)));
}
