import type { DataFile } from "../../core/data-file.ts";
import type { DataType } from "../../core/data-type.ts";
import { fileProblems } from "./problems.ts";

const FREE_CELLS = 5_000_000;
const CELLS_PER_BYTE = 10;

/** The cells that one value takes, null or not. An array's elements are not counted. */
export function cellsIn(type: DataType): number {
  return type.kind === "struct" ? type.fields.reduce((sum, field) => sum + cellsIn(field.type), 1) : 1;
}

/** Every record gets every column, so a small file whose keys all differ would fill the memory with nulls. */
export function cellBudget(files: readonly DataFile[]): (cells: number) => void {
  let left = files.reduce((sum, { bytes }) => sum + bytes.length * CELLS_PER_BYTE, FREE_CELLS);
  return (cells) => {
    if ((left -= cells) < 0) throw fileProblems.error("file-too-sparse", { file: files[0].name });
  };
}
