import type { DataFile } from "../../core/data-file.ts";
import { ProblemError, type Problem } from "../../core/problem.ts";
import { batchFromRows, batchToRows } from "../../engine/columns/cells.ts";
import { totalRows } from "../../engine/columns/column-data.ts";
import { sliceBatches } from "../../engine/columns/reshape.ts";
import { openFiles } from "../../engine/files/catalog.ts";
import type { FileTable } from "../../engine/files/reading.ts";
import { suggestRead, type SuggestedRead } from "./suggested-read.ts";

const PREVIEW_ROWS = 200;

export interface Preview {
  readonly read: SuggestedRead;
  /** The first rows; null when the last of `problems` kept the file from being read. */
  readonly table: FileTable | null;
  readonly rowCount: number;
  readonly problems: readonly Problem[];
}

/** Reads the whole file, as a run would: its last row can still change a column's type. */
function preview(file: DataFile): Preview {
  const read = suggestRead(file);
  const problems: Problem[] = [];
  const options = new Map(read.options.map(([name, value]) => [name, String(value)]));
  try {
    const request = { format: read.format, paths: [file.name], options, schema: null };
    const { schema, batches } = openFiles([file]).read(request, (problem) => problems.push(problem));
    const head = batchFromRows(schema, sliceBatches(batches, 0, PREVIEW_ROWS).flatMap(batchToRows));
    return { read, table: { schema, batches: [head] }, rowCount: totalRows(batches), problems };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return { read, table: null, rowCount: 0, problems: [...problems, error.problem] };
  }
}

addEventListener("message", ({ data }: MessageEvent<DataFile>) => postMessage(preview(data)));
