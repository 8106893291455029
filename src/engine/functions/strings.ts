import { distance } from "fastest-levenshtein";
import type { Cell } from "../../core/data-type.ts";
import { andBits } from "../columns/bitmap.ts";
import { makeColumn, type ColumnData } from "../columns/column-data.ts";
import { checkHeldBytes } from "../columns/reshape.ts";
import { invalidArgument, unsupported } from "../problems.ts";
import { castsImplicitly, commonType } from "../types/coercion.ts";
import { arrayType, BINARY, BOOLEAN, DOUBLE, INTEGER, STRING } from "../types/data-types.ts";
import { formatDecimal, parseDecimal, rescale } from "../types/decimal.ts";
import { integer, perColumn, perRow, signatureFor, simple, takes, text } from "./builders.ts";
import type { KernelSite, ScalarFunction } from "./definition.ts";

const MAX_INT = 2 ** 31 - 1;
const MOST_DIGITS = 100;
const SURROGATE = /[\ud800-\udfff]/;

/** Spark counts code points where JavaScript counts UTF-16 units. */
function lengthOf(value: string): number {
  return SURROGATE.test(value) ? [...value].length : value.length;
}

function cut(value: string, start: number, end: number): string {
  return SURROGATE.test(value) ? [...value].slice(start, end).join("") : value.slice(start, end);
}

function substring(value: string, position: number, length: number): string {
  const start = position > 0 ? position - 1 : position < 0 ? lengthOf(value) + position : 0;
  return cut(value, Math.max(start, 0), Math.max(start + length, 0));
}

function locate(part: string, value: string, from: number): number {
  if (from < 1) return 0;
  if (part === "") return 1;
  const index = value.indexOf(part, cut(value, 0, from - 1).length);
  return index < 0 ? 0 : lengthOf(value.slice(0, index)) + 1;
}

function repeat(value: string, times: number): string {
  checkHeldBytes(value.length * times * 4);
  return value.repeat(Math.max(times, 0));
}

/** Spark has a version for binary too, which reading the bytes as text would not match. */
function forTextOnly(definition: ScalarFunction): ScalarFunction {
  return {
    ...definition,
    resolve(args) {
      if (args[0].type.kind === "binary") throw unsupported(`${definition.name}(binary, …)`);
      return definition.resolve(args);
    },
  };
}

function padder(name: string, join: (value: string, padding: string) => string): ScalarFunction {
  function pad(value: string, length: number, filler: string): string {
    const missing = length - lengthOf(value);
    if (missing <= 0 || filler === "") return cut(value, 0, Math.max(length, 0));
    return join(value, cut(repeat(filler, Math.ceil(missing / lengthOf(filler))), 0, missing));
  }
  return forTextOnly(
    simple(name, [STRING, INTEGER, STRING], STRING, pad, {
      api: `${name}(column, int, string)`,
      defaults: [text(" ")],
    }),
  );
}

/** With two arguments, as in SQL, the characters to remove come first. */
function trimmer(name: string, side: "BOTH" | "LEADING" | "TRAILING"): ScalarFunction {
  return {
    kind: "scalar",
    name,
    api: `${name}(column, string?)`,
    arity: [1, 2],
    label: (args) => (args.length === 1 ? `${name}(${args[0]})` : `TRIM(${side} ${args[0]} FROM ${args[1]})`),
    resolve: takes([STRING], STRING),
    compile: perRow(() => (first: string, second?: string) => {
      const [unwanted, characters] = second === undefined ? [" ", first] : [[...first], [...second]];
      let [start, end] = [0, characters.length];
      while (side !== "TRAILING" && start < end && unwanted.includes(characters[start])) start++;
      while (side !== "LEADING" && start < end && unwanted.includes(characters[end - 1])) end--;
      return typeof characters === "string"
        ? characters.slice(start, end)
        : characters.slice(start, end).join("");
    }),
  };
}

function substringIndex(value: string, delimiter: string, count: number): string {
  if (delimiter === "" || count === 0) return "";
  // Occurrences may overlap.
  let at = count > 0 ? -1 : value.length;
  for (let left = Math.abs(count); left > 0; left--) {
    at = count > 0 ? value.indexOf(delimiter, at + 1) : at > 0 ? value.lastIndexOf(delimiter, at - 1) : -1;
    if (at < 0) return value;
  }
  return count > 0 ? value.slice(0, at) : value.slice(at + delimiter.length);
}

function splitPart(value: string, delimiter: string, position: number): string {
  if (position === 0) throw invalidArgument("split_part", position, "1, 2, … / -1, -2, …");
  return (
    (delimiter === "" ? [value] : value.split(delimiter)).at(position > 0 ? position - 1 : position) ?? ""
  );
}

function levenshtein(left: string, right: string): number {
  if (!SURROGATE.test(left + right)) return distance(left, right);
  // `distance` compares UTF-16 units, so each code point is given one of its own.
  const letters = [...new Set(left + right)];
  const recode = (value: string): string =>
    Array.from(value, (letter) => String.fromCharCode(letters.indexOf(letter))).join("");
  return distance(recode(left), recode(right));
}

function translate(value: string, from: string, to: string): string {
  const [sources, targets] = [[...from], [...to]];
  return Array.from(value, (letter) =>
    sources.includes(letter) ? (targets[sources.indexOf(letter)] ?? "") : letter,
  ).join("");
}

function formatNumber(value: number | string, places: number): string | null {
  if (places < 0) return null;
  const text = Object.is(value, -0) ? "-0" : String(value);
  const kept = Math.min(places, 340);
  const shortest = parseDecimal(text.replace(/^-/, ""));
  if (!shortest) return text.replace("Infinity", "∞");
  // A tie in a double's shortest text is settled by its exact value.
  const exact =
    typeof value === "number" && shortest.scale > kept
      ? parseDecimal(Math.abs(value).toPrecision(MOST_DIGITS))!
      : shortest;
  const [whole, fraction] = formatDecimal(
    rescale(exact.unscaled, exact.scale, kept, "half-even"),
    kept,
  ).split(".");
  return `${text[0] === "-" ? "-" : ""}${whole.replace(/\B(?=(\d{3})+$)/g, ",")}${fraction ? `.${fraction}` : ""}`;
}

/** Joins text or binary without decoding it. */
function concatBytes(columns: readonly ColumnData[], { type }: KernelSite, length: number): ColumnData {
  checkHeldBytes(columns.reduce((sum, column) => sum + column.values.length, 0));
  const offsets = new Int32Array(length + 1);
  for (const column of columns) for (let row = 1; row <= length; row++) offsets[row] += column.offsets[row];
  const values = new Uint8Array(offsets[length]);
  const next = offsets.slice();
  for (const { values: bytes, offsets: starts } of columns)
    for (let row = 0; row < length; row++) {
      let at = next[row];
      for (let from = starts[row]; from < starts[row + 1]; from++) values[at++] = bytes[from] as number;
      next[row] = at;
    }
  return makeColumn(type, length, {
    offsets,
    values,
    validity: columns.map((column) => column.validity).reduce(andBits, null),
  });
}

const CONCAT: ScalarFunction = {
  kind: "scalar",
  name: "concat",
  arity: [0, Infinity],
  resolve(args) {
    const types = args.map((arg) => arg.type);
    const allAre = (kind: string): boolean => types.length > 0 && types.every((type) => type.kind === kind);
    const type = allAre("array") || allAre("binary") ? commonType(types) : STRING;
    return type && signatureFor(args, [type], type);
  },
  compile: (args, site) =>
    (site.type.kind === "array"
      ? perRow(
          () =>
            (...arrays: Cell[][]) =>
              ([] as Cell[]).concat(...arrays),
        )
      : perColumn(concatBytes))(args, site),
};

export const STRING_FUNCTIONS: readonly ScalarFunction[] = [
  simple("upper", [STRING], STRING, (value: string) => value.toUpperCase(), { aliases: ["ucase"] }),
  simple("lower", [STRING], STRING, (value: string) => value.toLowerCase(), { aliases: ["lcase"] }),
  simple(
    "initcap",
    [STRING],
    STRING,
    (value: string) =>
      value
        .toLowerCase()
        .replace(/(?<=^| )[^]/gu, (letter) =>
          letter.toUpperCase().length > letter.length ? letter : letter.toUpperCase(),
        ),
    { api: "initCap(column)" },
  ),
  {
    kind: "scalar",
    name: "length",
    aliases: ["len", "char_length", "character_length"],
    arity: [1, 1],
    resolve: (args) => signatureFor(args, [args[0].type.kind === "binary" ? BINARY : STRING], INTEGER),
    compile: perRow(
      () => (value: string | Uint8Array) => (typeof value === "string" ? lengthOf(value) : value.length),
    ),
  },
  trimmer("trim", "BOTH"),
  trimmer("ltrim", "LEADING"),
  trimmer("rtrim", "TRAILING"),
  padder("lpad", (value, padding) => padding + value),
  padder("rpad", (value, padding) => value + padding),
  CONCAT,
  {
    kind: "scalar",
    name: "concat_ws",
    api: "concatWs(string, column...)",
    arity: [1, Infinity],
    resolve(args) {
      const parameters = args.map((arg, index) =>
        index > 0 && arg.type.kind === "array" ? arrayType(STRING) : STRING,
      );
      const fits = args.every((arg, index) => castsImplicitly(arg.type, parameters[index]));
      return fits ? { parameters, returns: STRING, nullable: args[0].nullable } : null;
    },
    compile: perRow(
      () =>
        (separator: string | null, ...parts: (string | null | (string | null)[])[]) =>
          separator === null
            ? null
            : parts
                .flat()
                .filter((part) => part !== null)
                .join(separator),
      true,
    ),
  },
  forTextOnly(
    simple("substring", [STRING, INTEGER, INTEGER], STRING, substring, {
      aliases: ["substr"],
      api: "substring(column, int, int)",
      defaults: [integer(MAX_INT)],
    }),
  ),
  forTextOnly(
    simple("left", [STRING, INTEGER], STRING, (value: string, count: number) => substring(value, 1, count), {
      api: null,
    }),
  ),
  simple(
    "right",
    [STRING, INTEGER],
    STRING,
    (value: string, count: number) => (count > 0 ? substring(value, -count, MAX_INT) : ""),
    {
      api: null,
      nullable: true,
    },
  ),
  simple("substring_index", [STRING, STRING, INTEGER], STRING, substringIndex, {
    api: "substringIndex(column, string, int)",
  }),
  simple("split_part", [STRING, STRING, INTEGER], STRING, splitPart, { api: null, nullable: true }),
  simple("instr", [STRING, STRING], INTEGER, (value: string, part: string) => locate(part, value, 1), {
    api: "instr(column, string)",
  }),
  simple("locate", [STRING, STRING, INTEGER], INTEGER, locate, {
    aliases: ["position"],
    api: "locate(string, column, int?)",
    defaults: [integer(1)],
  }),
  simple(
    "replace",
    [STRING, STRING, STRING],
    STRING,
    (value: string, from: string, to: string) => (from === "" ? value : value.split(from).join(to)),
    { api: null, defaults: [text("")] },
  ),
  simple("translate", [STRING, STRING, STRING], STRING, translate, {
    api: "translate(column, string, string)",
  }),
  simple("repeat", [STRING, INTEGER], STRING, repeat, { api: "repeat(column, int)" }),
  {
    kind: "scalar",
    name: "reverse",
    arity: [1, 1],
    resolve(args) {
      const type = args[0].type.kind === "array" ? args[0].type : STRING;
      return signatureFor(args, [type], type);
    },
    compile: perRow(
      () => (value: string | Cell[]) =>
        typeof value === "string" ? [...value].reverse().join("") : value.toReversed(),
    ),
  },
  simple("ascii", [STRING], INTEGER, (value: string) => value.codePointAt(0) ?? 0),
  simple("levenshtein", [STRING, STRING], INTEGER, levenshtein),
  simple("format_number", [DOUBLE, INTEGER], STRING, formatNumber, {
    api: "formatNumber(column, int)",
    resolve(args) {
      if (args[1].type.kind === "string") throw unsupported("format_number(…, '#,##0.0')");
      if (args[0].type.kind === "string") return null;
      // A long or a decimal keeps all its digits, which a double would not.
      const isExact = ["long", "decimal"].includes(args[0].type.kind);
      return signatureFor(args, [isExact ? STRING : DOUBLE, INTEGER], STRING, true);
    },
  }),
  simple("contains", [STRING, STRING], BOOLEAN, (value: string, part: string) => value.includes(part), {
    api: null,
  }),
  simple("startswith", [STRING, STRING], BOOLEAN, (value: string, part: string) => value.startsWith(part), {
    api: null,
  }),
  simple("endswith", [STRING, STRING], BOOLEAN, (value: string, part: string) => value.endsWith(part), {
    api: null,
  }),
];
