import type { Cell, DataType } from "../../core/data-type.ts";
import { engineProblems, invalidArgument } from "../problems.ts";
import { arrayType, BOOLEAN, INTEGER, STRING } from "../types/data-types.ts";
import { integer, perRow, rememberingLast, simple, upperCaseLabel } from "./builders.ts";
import type { Options, ScalarFunction } from "./definition.ts";
import { javaRegex, javaReplacement } from "./java-regex.ts";

/** A function of a text, a regular expression and perhaps more. */
function withRegex(
  name: string,
  more: readonly DataType[],
  returns: DataType,
  compute: (value: string, regex: RegExp, ...rest: never[]) => Cell,
  options: Options,
): ScalarFunction {
  const regexOf = rememberingLast((pattern) => javaRegex(pattern, name));
  const run = (value: string, pattern: string, ...rest: never[]): Cell =>
    compute(value, regexOf(pattern), ...rest);
  return simple(name, [STRING, STRING, ...more], returns, run, options);
}

function split(value: string, regex: RegExp, limit: number): string[] {
  if (regex.source === "(?:)" && value !== "") return limit > 0 ? [...value].slice(0, limit) : [...value];
  const parts: string[] = [];
  let start = 0;
  for (const { index, 0: separator } of value.matchAll(regex)) {
    if (parts.length === limit - 1) break;
    if (index === 0 && separator === "") continue;
    parts.push(value.slice(start, index));
    start = index + separator.length;
  }
  return [...parts, value.slice(start)];
}

function replace(value: string, regex: RegExp, replacement: string, position: number): string {
  if (position < 1) throw invalidArgument("regexp_replace", position, "1, 2, …");
  if (position > value.length + 1) return value;
  const tail = value.slice(position - 1);
  let result = value.slice(0, value.length - tail.length);
  let start = 0;
  for (const match of tail.matchAll(regex)) {
    result += tail.slice(start, match.index) + javaReplacement(replacement, match);
    start = match.index + match[0].length;
  }
  return result + tail.slice(start);
}

function groupOf(match: RegExpExecArray, group: number): string {
  if (group >= 0 && group < match.length) return match[group] ?? "";
  const expected = `0 … ${match.length - 1}`;
  throw engineProblems.error("invalid-spark-argument", {
    operation: "regexp_extract",
    value: group,
    expected,
  });
}

function extract(value: string, regex: RegExp, group: number): string {
  const [match] = value.matchAll(regex);
  return match ? groupOf(match, group) : "";
}

/** Each stretch between two `%` is matched at its earliest place, so no pattern can take exponential time. */
function likeMatcher(pattern: string): (value: string) => boolean {
  const stretches = [""];
  for (const [piece] of pattern.matchAll(/\\[^]?|[^]/gu)) {
    if (piece[0] === "\\" && !/^\\[%_\\]$/.test(piece))
      throw engineProblems.error("invalid-pattern", { pattern, name: "LIKE" });
    if (piece === "%") stretches.push("");
    else
      stretches[stretches.length - 1] +=
        piece === "_" ? "[^]" : `\\u{${piece.codePointAt(piece[0] === "\\" ? 1 : 0)!.toString(16)}}`;
  }
  const regexes = stretches.map(
    (source, index) =>
      new RegExp(index === stretches.length - 1 ? `${source}$` : source, index === 0 ? "uy" : "ug"),
  );
  return (value) => {
    let position = 0;
    return regexes.every((regex) => {
      regex.lastIndex = position;
      const found = regex.test(value);
      position = regex.lastIndex;
      return found;
    });
  };
}

function like(name: string, normalize: (text: string) => string): ScalarFunction {
  return {
    ...simple(name, [STRING, STRING], BOOLEAN, () => null, { api: null }),
    compile: perRow(() => {
      const matcherOf = rememberingLast((pattern) => likeMatcher(normalize(pattern)));
      return (value: string, pattern: string) => matcherOf(pattern)(normalize(value));
    }),
  };
}

export const PATTERN_FUNCTIONS: readonly ScalarFunction[] = [
  { ...like("like", String), label: ([value, pattern]) => `${value} LIKE ${pattern}` },
  like("ilike", (value) => value.toLowerCase()),
  withRegex("rlike", [], BOOLEAN, (value, regex) => value.search(regex) >= 0, {
    api: null,
    aliases: ["regexp", "regexp_like"],
    label: upperCaseLabel,
  }),
  withRegex("split", [INTEGER], arrayType(STRING, false), split, {
    api: "split(column, string, int?)",
    defaults: [integer(-1)],
  }),
  withRegex("regexp_replace", [STRING, INTEGER], STRING, replace, {
    api: "regexpReplace(column, string, string)",
    defaults: [integer(1)],
  }),
  withRegex("regexp_extract", [INTEGER], STRING, extract, {
    api: "regexpExtract(column, string, int)",
    defaults: [integer(1)],
  }),
  withRegex(
    "regexp_extract_all",
    [INTEGER],
    arrayType(STRING),
    (value, regex, group: number) => Array.from(value.matchAll(regex), (match) => groupOf(match, group)),
    { api: null, defaults: [integer(1)] },
  ),
];
