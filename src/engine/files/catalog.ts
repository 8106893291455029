import type { DataFile } from "../../core/data-file.ts";

export interface FileCatalog {
  readonly files: readonly DataFile[];
}

export function openFiles(files: readonly DataFile[]): FileCatalog {
  return { files };
}
