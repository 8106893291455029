import { readFileSync, statSync } from "node:fs";
import { basename, extname } from "node:path";
import type { DataFile } from "../core/data-file.ts";
import { LIMITS } from "../core/limits.ts";
import type { Language } from "../core/settings.ts";
import { bundledSamples } from "./installation.ts";
import { UsageError } from "./usage-error.ts";

const LANGUAGE_BY_EXTENSION: Readonly<Record<string, Language | undefined>> = {
  ".ts": "typescript",
  ".mts": "typescript",
  ".js": "typescript",
  ".mjs": "typescript",
  ".cs": "csharp",
  ".csx": "csharp",
};

const CAUSES: Readonly<Record<string, string | undefined>> = {
  ENOENT: "there is no such file. Check the path.",
  ENOTDIR: "there is no such file. Check the path.",
  EISDIR: "it is a folder. Name the files in it.",
  EACCES: "permission is denied.",
};

const MOST_BYTES_PER_CHARACTER = 4;

function readBytes(path: string, limit: number): Uint8Array {
  try {
    if (statSync(path).size <= limit) return new Uint8Array(readFileSync(path));
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new UsageError(`Cannot read ${path}: ${CAUSES[code] ?? message}`);
  }
  throw new UsageError(`Cannot read ${path}: it is larger than the limit of ${limit} bytes. Split it.`);
}

/** As Roslyn does: a byte order mark decides, else UTF-8, else the Western code page. */
function decodeSource(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

export interface SourceFile {
  readonly path: string;
  readonly language: Language;
  readonly source: string;
}

export function readSourceFile(path: string): SourceFile {
  const bytes = readBytes(path, LIMITS.sourceCharacters * MOST_BYTES_PER_CHARACTER);
  const language = LANGUAGE_BY_EXTENSION[extname(path).toLowerCase()];
  if (!language) throw new UsageError(`Cannot tell the language of ${path}. End its name in .ts or .cs.`);
  return { path, language, source: decodeSource(bytes) };
}

/** The user's files, and the samples whose names they leave free. */
export function readDataFiles(paths: readonly string[]): DataFile[] {
  const own = new Map<string, DataFile>();
  for (const path of paths) {
    const name = basename(path);
    if (own.has(name)) throw new UsageError(`Two --data files are named ${name}. Rename one.`);
    own.set(name, { name, bytes: readBytes(path, LIMITS.fileBytes) });
  }
  return [...bundledSamples().filter((sample) => !own.has(sample.name)), ...own.values()];
}
