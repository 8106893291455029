import type { DataFile } from "../../core/data-file.ts";
import type { Schema } from "../../core/data-type.ts";
import { LIMITS } from "../../core/limits.ts";
import { nearestName } from "../../core/nearest-name.ts";
import type { Problem } from "../../core/problem.ts";
import { nullableFields } from "../types/data-types.ts";
import { filesAt } from "./file-names.ts";
import { checkOptions, FORMATS, type FileFormat } from "./formats.ts";
import { fileProblems, fileTooLarge } from "./problems.ts";
import { ReadOptions } from "./read-options.ts";
import type { FileTable } from "./reading.ts";
import { binaryFormatOf, gunzipped } from "./signatures.ts";

export interface ReadRequest {
  readonly format: string;
  readonly paths: readonly string[];
  readonly options: ReadonlyMap<string, string>;
  readonly schema: Schema | null;
}

/** The files that a run may read. None is touched until it is read. */
export interface FileCatalog {
  /** `note` hears of what real Spark would do differently, and of malformed records. */
  read(request: ReadRequest, note: (problem: Problem) => void): FileTable;
}

function find(path: string, files: readonly DataFile[]): DataFile[] {
  const found = filesAt(path, files);
  if (found.length > 0) return found;
  const names = files.map(({ name }) => name);
  const nearest = nearestName(path, names);
  const suggestions = new Set(nearest === null ? names : [nearest, ...names]);
  throw fileProblems.error("file-not-found", { file: path, files: [...suggestions].slice(0, 8).join(", ") });
}

function prepare(stored: DataFile, format: FileFormat): DataFile {
  if (stored.bytes.length > LIMITS.fileBytes) throw fileTooLarge(stored.name);
  const file = gunzipped(stored);
  const actual = binaryFormatOf(file);
  if (actual !== undefined && actual !== format.label)
    throw fileProblems.error("file-format-mismatch", { file: file.name, format: format.label, actual });
  return file;
}

export function openFiles(files: readonly DataFile[]): FileCatalog {
  return {
    read(request, note) {
      const format = FORMATS.get(request.format.toLowerCase());
      if (!format)
        throw fileProblems.error("file-format-unknown", {
          format: request.format,
          formats: [...FORMATS.keys()].join(", "),
        });
      const options = new ReadOptions(request.options);
      checkOptions(format, request.options.keys(), options, note);
      const paths = request.paths.length > 0 ? request.paths : [options.text("path") ?? '""'];
      const chosen = paths.flatMap((path) => find(path, files)).map((file) => prepare(file, format));
      return format.read({
        files: chosen,
        options,
        schema: request.schema && nullableFields(request.schema),
        note,
      });
    },
  };
}
