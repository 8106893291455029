import { Gunzip } from "fflate";
import type { DataFile } from "../../core/data-file.ts";
import { LIMITS } from "../../core/limits.ts";
import { ProblemError } from "../../core/problem.ts";
import { fileProblems, fileTooLarge } from "./problems.ts";

const UNPACK_STEP = 16_384;

/** How binary files begin, as Latin-1 text. */
const SIGNATURES: readonly (readonly [label: string, start: string])[] = [
  ["Parquet", "PAR1\x15"],
  ["Arrow", "ARROW1\0"],
  ["Arrow", "\xff\xff\xff\xff"],
  ["gzip", "\x1f\x8b"],
  ["Excel (xlsx) / ZIP", "PK\x03\x04"],
  ["Excel (xls)", "\xd0\xcf\x11\xe0"],
  ["PDF", "%PDF-"],
  ["PNG", "\x89PNG"],
  ["JPEG", "\xff\xd8\xff"],
  ["Avro", "Obj\x01"],
  ["SQLite", "SQLite format 3\0"],
  ["Zstandard", "\x28\xb5\x2f\xfd"],
];

/** The label of the binary format that the file's first bytes announce, if any. */
export function binaryFormatOf({ bytes }: DataFile): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 16));
  return SIGNATURES.find(([, start]) => head.startsWith(start))?.[0];
}

/** Spark reads a text file that ends in `.gz` as if it were unpacked. */
export function gunzipped(file: DataFile): DataFile {
  const { name, bytes } = file;
  if (!/\.gz$/i.test(name) || binaryFormatOf(file) !== "gzip") return file;
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    if ((size += chunk.length) > LIMITS.fileBytes) throw fileTooLarge(name);
    chunks.push(chunk);
  });
  try {
    for (let start = 0; start < bytes.length; start += UNPACK_STEP)
      stream.push(bytes.subarray(start, start + UNPACK_STEP), start + UNPACK_STEP >= bytes.length);
  } catch (error) {
    throw error instanceof ProblemError
      ? error
      : fileProblems.error("file-damaged", { file: name, format: "gzip" });
  }
  const unpacked = new Uint8Array(size);
  chunks.reduce((offset, chunk) => (unpacked.set(chunk, offset), offset + chunk.length), 0);
  return { name, bytes: unpacked };
}
