import type { DataFile } from "../../core/data-file.ts";
import type { Language } from "../../core/settings.ts";
import { binaryFormatOf } from "../../engine/files/signatures.ts";

/** How a file is most likely meant to be read. */
export interface SuggestedRead {
  readonly format: "csv" | "json" | "text" | "parquet" | "arrow";
  readonly options: readonly (readonly [string, string | boolean])[];
}

export function suggestRead(file: DataFile): SuggestedRead {
  const extension = /\.(\w+)(\.gz)?$/i.exec(file.name)?.[1].toLowerCase() ?? "";
  const binary = binaryFormatOf(file);
  const table = [
    ["header", true],
    ["inferSchema", true],
  ] as const;
  if (binary === "Parquet" || extension === "parquet") return { format: "parquet", options: [] };
  if (binary === "Arrow" || /^(arrows?|feather|ipc)$/.test(extension))
    return { format: "arrow", options: [] };
  if (/^(json|jsonl|ndjson)$/.test(extension)) return { format: "json", options: [] };
  const hasTabs = file.bytes.subarray(0, 4096).includes("\t".charCodeAt(0));
  if (/^(tsv|tab)$/.test(extension) && hasTabs) return { format: "csv", options: [...table, ["sep", "\t"]] };
  if (/^(csv|tsv|tab|xlsx?)$/.test(extension)) return { format: "csv", options: table };
  return { format: "text", options: [] };
}

/** The expression that reads the file, in the snippet's language. */
export function readingCode(name: string, { format, options }: SuggestedRead, language: Language): string {
  const call = (method: string, ...values: readonly unknown[]): string => {
    const cased = language === "csharp" ? method[0].toUpperCase() + method.slice(1) : method;
    return `.${cased}(${values.map((value) => JSON.stringify(value)).join(", ")})`;
  };
  const load = format === "arrow" ? call("format", format) + call("load", name) : call(format, name);
  return `spark${call("read")}${options.map((option) => call("option", ...option)).join("")}${load}`;
}
