import { roundToEven } from "../numbers/rounding.ts";
import { dotnetProblems, unsupportedArgument } from "../problems.ts";
import { INVARIANT, type Provider } from "../runtime/culture.ts";
import { type DotnetException, formatError, required } from "../runtime/exception.ts";
import { DateTime } from "./date-time.ts";
import { datePattern, type PatternPart } from "./pattern.ts";
import {
  civilTime,
  clockTicks,
  DateTimeKind,
  dateTicks,
  DAY_NAMES,
  isDate,
  MAX_TICKS,
  MONTH_NAMES,
  nowTicks,
} from "./ticks.ts";

export const DateTimeStyles = {
  None: 0,
  AdjustToUniversal: 16,
  AssumeLocal: 32,
  AssumeUniversal: 64,
  RoundtripKind: 128,
};

type Field =
  "year" | "month" | "day" | "weekday" | "hour" | "minute" | "second" | "fraction" | "half" | "zone";
type Fields = Partial<Record<Field, string>>;

function names(full: readonly string[], length?: number): string {
  return full.map((name) => name.slice(0, length)).join("|");
}

function nameIndex(full: readonly string[], text: string): number {
  return full.findIndex((name) => name.toLowerCase().startsWith(text.toLowerCase()));
}

function notRecognized(text: string): DotnetException {
  return formatError(`String '${text}' was not recognized as a valid DateTime.`);
}

function offsetTicks(zone: string, text: string): bigint {
  const [, sign, hours = 0, minutes = 0] = /^([+-])(\d\d?):?(\d\d)?$/.exec(zone) ?? [];
  if (Number(minutes) > 59) throw notRecognized(text);
  if (Number(hours) * 60 + Number(minutes) > 14 * 60) {
    throw formatError(`The time zone offset of string '${text}' must be within plus or minus 14 hours.`);
  }
  return clockTicks(Number(hours), Number(minutes), 0) * (sign === "-" ? -1n : 1n);
}

function kindOf(zone: string | undefined, styles: number): number {
  const { AdjustToUniversal, AssumeLocal, AssumeUniversal, RoundtripKind } = DateTimeStyles;
  if (!zone && !(styles & (AssumeLocal | AssumeUniversal))) return DateTimeKind.Unspecified;
  const staysUniversal = styles & AdjustToUniversal || (styles & RoundtripKind && /^[a-z]/i.test(zone ?? ""));
  return staysUniversal ? DateTimeKind.Utc : DateTimeKind.Local;
}

function readDate({ year, month, day }: Fields): [year: number, month: number, day: number] {
  const today = civilTime(nowTicks());
  if (!year && !month && !day) return [today.year, today.month, today.day];
  const written = Number(year ?? today.year);
  return [
    year && year.length <= 2 ? written + (written < 50 ? 2000 : 1900) : written,
    /^\D/.test(month ?? "") ? nameIndex(MONTH_NAMES, month!) + 1 : Number(month ?? 1),
    Number(day ?? 1),
  ];
}

function notInCalendar(text: string): DotnetException {
  return formatError(
    `The DateTime represented by the string '${text}' is not supported in calendar 'System.Globalization.GregorianCalendar'.`,
  );
}

/** `noSuchDate` makes the error for a day that does not exist. */
function assemble(fields: Fields, text: string, styles: number, noSuchDate: typeof notRecognized): DateTime {
  const [written, minute, second] = [fields.hour, fields.minute, fields.second].map((part) =>
    Number(part ?? 0),
  );
  const half = fields.half?.[0].toUpperCase();
  if (half === "A" && written > 12) throw notRecognized(text);
  const hour = half && written <= 12 ? (written % 12) + (half === "P" ? 12 : 0) : written;
  const date = readDate(fields);
  if (!isDate(...date)) throw noSuchDate(text);
  if (hour > 23 || minute > 59 || second > 59) throw notInCalendar(text);
  const midnight = dateTicks(...date);
  if (fields.weekday && nameIndex(DAY_NAMES, fields.weekday) !== civilTime(midnight).weekday) {
    throw formatError(
      `String '${text}' was not recognized as a valid DateTime because the day of week was incorrect.`,
    );
  }
  const fraction = BigInt(roundToEven(Number(`0.${fields.fraction ?? 0}`) * 1e7));
  const ticks = midnight + clockTicks(hour, minute, second) + fraction - offsetTicks(fields.zone ?? "", text);
  if (ticks < 0n || ticks > MAX_TICKS) throw dotnetProblems.error("dotnet-date-text", { text });
  return new DateTime(ticks, kindOf(fields.zone, styles));
}

const MONTH = `(?<month>${names(MONTH_NAMES)}|${names(MONTH_NAMES, 3)})`;
const WEEKDAY = `(?:(?<weekday>${names(DAY_NAMES)}|${names(DAY_NAMES, 3)}),? +)?`;
const CLOCK = String.raw`(?<hour>\d\d?):(?<minute>\d\d?)(?::(?<second>\d\d?)(?:\.(?<fraction>\d+))?)?`;
const TIME = String.raw`${CLOCK}(?:\s*(?<half>[AP]M))?(?: *(?<zone>Z|GMT|[+-]\d\d(?::?\d\d)?))?`;

/** The layouts whose reading is certain. .NET accepts more. */
const LAYOUTS = [
  String.raw`(?<year>\d{4})[-/.](?<month>\d\d?)(?:[-/.](?<day>\d\d?)(?:(?:T| +)${TIME})?)?`,
  String.raw`(?<month>\d\d?)[-/.](?<day>\d\d?)[-/.](?<year>\d{4}|\d\d)(?: +${TIME})?`,
  String.raw`${WEEKDAY}${MONTH} +(?:(?<day>\d\d?),? +)?(?<year>\d{4})(?:,? +${TIME})?`,
  String.raw`${WEEKDAY}(?<day>\d\d?)[ -]${MONTH}[ -](?<year>\d{4})(?:,? +${TIME})?`,
  TIME,
].map((layout) => new RegExp(`^\\s*${layout}\\s*$`, "i"));

const KNOWN_WORD = new RegExp(`^(?:${names([...MONTH_NAMES, ...DAY_NAMES], 3)}|(?:[AP]M|T|Z|GMT|AD?)$)`, "i");

function unreadable(text: string): Error {
  const word = /^\s*([A-Za-z]+)/.exec(text);
  if (word && !KNOWN_WORD.test(word[1])) {
    const index = word[0].length - word[1].length;
    return formatError(
      `The string '${text}' was not recognized as a valid DateTime. There is an unknown word starting at index '${index}'.`,
    );
  }
  return /^\s*\d*\s*$/.test(text) ? notRecognized(text) : dotnetProblems.error("dotnet-date-text", { text });
}

export function parseWithOffset(
  input: string | null,
  paramName: string,
  styles = 0,
): { date: DateTime; offset: bigint } {
  const text = required(input, paramName);
  for (const layout of LAYOUTS) {
    const fields = layout.exec(text)?.groups;
    if (fields)
      return {
        date: assemble(fields, text, styles, notRecognized),
        offset: offsetTicks(fields.zone ?? "", text),
      };
  }
  throw unreadable(text);
}

export function parseDateTime(text: string | null, _provider?: Provider, styles = 0): DateTime {
  return parseWithOffset(text, "s", styles).date;
}

const CLOCK_FIELDS: Record<string, Field> = { H: "hour", h: "hour", m: "minute", s: "second" };

/** The field that a part of a format fills, and the text that it takes. */
function fieldSyntax({ letter, count }: Exclude<PatternPart, string>): [Field, string] {
  const number = count === 1 ? "\\d\\d?" : "\\d\\d";
  const named = (full: readonly string[]): string => names(full, count === 3 ? 3 : undefined);
  if (letter in CLOCK_FIELDS) return [CLOCK_FIELDS[letter], number];
  if (letter === "y") return ["year", count === 1 ? number : `\\d{${count}}`];
  if (letter === "M") return ["month", count <= 2 ? number : named(MONTH_NAMES)];
  if (letter === "d") return count <= 2 ? ["day", number] : ["weekday", named(DAY_NAMES)];
  if (letter === "f") return ["fraction", `\\d{${count}}`];
  if (letter === "F") return ["fraction", `\\d{0,${count}}`];
  if (letter === "t") return ["half", count === 1 ? "[AP]" : "[AP]M"];
  if (letter === "z") return ["zone", count <= 2 ? `[+-]${number}` : "[+-]\\d\\d?:?\\d\\d"];
  if (letter === "K") return ["zone", "Z|[+-]\\d\\d?:?\\d\\d|"];
  throw unsupportedArgument("DateTime.ParseExact", letter.repeat(count));
}

function readFields(text: string, parts: readonly PatternPart[]): Fields | undefined {
  const fields: Fields = {};
  let rest = text;
  for (const [index, part] of parts.entries()) {
    if (typeof part === "string") {
      const next = parts[index + 1];
      const isOptional = part === "." && typeof next === "object" && next.letter === "F";
      const found = rest.slice(0, part.length).replace(/[\u00A0\u202F]/g, " ");
      if (found.toUpperCase() === part.replace("\u202F", " ").toUpperCase()) rest = rest.slice(part.length);
      else if (!isOptional) return undefined;
      continue;
    }
    const [field, syntax] = fieldSyntax(part);
    const [value] = new RegExp(`^(?:${syntax})`, "i").exec(rest) ?? [];
    if (value === undefined || (part.letter === "h" && Number(value) > 12)) return undefined;
    if (part.letter === "h") fields.half ??= "A";
    if (value !== "") fields[field] = value;
    rest = rest.slice(value.length);
  }
  return rest === "" ? fields : undefined;
}

export function parseExact(
  input: string | null,
  format: string | null,
  provider: Provider,
  styles = 0,
): DateTime {
  const text = required(input, "s");
  if (required(format, "format") === "" && text !== "") throw formatError("Format specifier '' was invalid.");
  const fields = readFields(text, datePattern(format!, provider ?? INVARIANT));
  if (!fields) throw notRecognized(text);
  // Unquoted, these two name a zone although they are no format letters.
  const unquoted = format!.replace(/'[^']*'|"[^"]*"|\\./g, "");
  if (/Z|GMT/.test(unquoted) || format === "U") fields.zone ??= "Z";
  return assemble(fields, text, styles, notInCalendar);
}
