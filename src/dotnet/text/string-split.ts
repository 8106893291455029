import { arrayOf } from "../runtime/arrays.ts";
import type { Members } from "../runtime/define.ts";
import { defineEnum } from "../runtime/enums.ts";
import { nonNegative } from "../runtime/exception.ts";
import { definitionOf, STRING } from "../runtime/primitives.ts";
import { isWhiteSpace, trim } from "./characters.ts";

const REMOVE_EMPTY = 1;
const TRIM = 2;

defineEnum(
  "System",
  "StringSplitOptions",
  { None: 0, RemoveEmptyEntries: REMOVE_EMPTY, TrimEntries: TRIM },
  { flags: true },
);

/** No separators at all mean white space. */
type Separators = readonly (string | null)[];

function separatorLength(text: string, index: number, separators: Separators): number {
  if (separators.length === 0) return Number(isWhiteSpace(text.charCodeAt(index)));
  return separators.find((separator) => separator && text.startsWith(separator, index))?.length ?? 0;
}

function split(text: string, separators: Separators, count: number, options: number): string[] {
  const clean = (entry: string): string => (options & TRIM ? trim(entry) : entry);
  const isKept = (entry: string): boolean => entry !== "" || !(options & REMOVE_EMPTY);
  if (count === Infinity && separators.length === 1 && separators[0]) {
    const entries = text.split(separators[0]);
    return options === 0 ? entries : entries.map(clean).filter(isKept);
  }
  if (count === 0) return [];
  const entries: string[] = [];
  let start = 0;
  for (let index = 0; count > 1 && index < text.length; index++) {
    const length = separatorLength(text, index, separators);
    if (length === 0) continue;
    const entry = clean(text.slice(start, index));
    // The last entry takes the rest of the text, but starts only after any empty ones.
    if (isKept(entry) && entries.length === count - 1) break;
    if (isKept(entry)) entries.push(entry);
    start = index + length;
    index = start - 1;
  }
  const rest = clean(text.slice(start));
  return isKept(rest) ? [...entries, rest] : entries;
}

function fromChars(codes: readonly number[] | null): Separators {
  return codes?.map((code) => String.fromCharCode(code)) ?? [];
}

function overloads<Separator>(type: string, read: (separator: Separator) => Separators): Members {
  const options = `StringSplitOptions options${type.endsWith("[]") ? "" : " = StringSplitOptions.None"}`;
  return {
    [`string[] Split(${type} separator, ${options})`]: (text: string, separator: Separator, flags: number) =>
      arrayOf(STRING, split(text, read(separator), Infinity, flags)),
    [`string[] Split(${type} separator, int count, ${options})`]: (
      text: string,
      separator: Separator,
      count: number,
      flags: number,
    ) => arrayOf(STRING, split(text, read(separator), nonNegative(count, "count"), flags)),
  };
}

definitionOf(STRING).addMembers({
  ...overloads("char", (code: number) => [String.fromCharCode(code)]),
  ...overloads("char[]", fromChars),
  ...overloads("string", (separator: string | null) => [separator]),
  ...overloads("string[]", (separators: Separators | null) => separators ?? []),
  "string[] Split(params char[] separator)": (text: string, codes: number[] | null) =>
    arrayOf(STRING, split(text, fromChars(codes), Infinity, 0)),
  "string[] Split(char[] separator, int count)": (text: string, codes: number[] | null, count: number) =>
    arrayOf(STRING, split(text, fromChars(codes), nonNegative(count, "count"), 0)),
});
