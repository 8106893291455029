import { engineProblems } from "../problems.ts";
import {
  checkedMicros,
  civilDate,
  civilTime,
  daysOf,
  weekdayOf,
  zeroPad,
  zoneOffset,
  type CivilTime,
} from "./datetime.ts";

/** A Java date and time pattern, such as `dd/MM/yyyy HH:mm`. */
export interface DatePattern {
  format(micros: bigint): string;
  /** Null when the text does not match. */
  parse(text: string): bigint | null;
  /** Whether `SimpleDateFormat` takes the text: it allows any number of digits, and ignores what is left over. */
  parsedBeforeSpark3(text: string): boolean;
}

type Parsed = { -readonly [Key in keyof CivilTime]: number } & {
  afternoon?: boolean;
  hourOfHalfDay?: number;
  dayOfYear?: number;
  zone?: string;
};

interface Part {
  format(time: CivilTime): string;
  /** A regular expression without groups. Null for a part that Spark only prints. */
  readonly source: string | null;
  /** What `SimpleDateFormat` takes, where that differs. */
  readonly looseSource?: string;
  /** The digits that `SimpleDateFormat` takes when another number follows at once. */
  readonly digits?: number;
  read?(text: string, into: Parsed): void;
}

const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

const NO_HOUR = -1;
const QUARTERS = ["1st quarter", "2nd quarter", "3rd quarter", "4th quarter"];
/** How UTC is written, by the number of letters. */
const ZONE_TEXTS: Readonly<Record<string, readonly (string | null)[]>> = {
  X: ["Z", "Z", "Z", "Z", "Z"],
  x: ["+00", "+0000", "+00:00", "+0000", "+00:00"],
  Z: ["+0000", "+0000", "+0000", "GMT", "Z"],
  z: ["UTC", "UTC", "UTC", "Coordinated Universal Time"],
  O: ["GMT", null, null, "GMT"],
  V: [null, "UTC"],
};

function numberPart(
  width: number,
  mostDigits: number,
  get: (time: CivilTime) => number,
  set: (value: number, into: Parsed) => void,
): Part | null {
  if (width > mostDigits) return null;
  return {
    format: (time) => zeroPad(get(time), width),
    source: width > 1 ? `\\d{${width}}` : `\\d{1,${mostDigits}}`,
    digits: width,
    read: (text, into) => set(Number(text), into),
  };
}

function fieldPart(key: keyof CivilTime, width: number): Part | null {
  return numberPart(
    width,
    key === "year" ? 6 : 2,
    (time) => time[key],
    (value, into) => (into[key] = value),
  );
}

/** `h` and `k` count from 1 up to `hours`, and `K` from 0. An hour out of range is read as NaN. */
function clockPart(width: number, hours: 12 | 24, least: 0 | 1): Part | null {
  return numberPart(
    width,
    2,
    ({ hour }) => hour % hours || least * hours,
    (value, into) =>
      (into[hours === 12 ? "hourOfHalfDay" : "hour"] =
        value >= least && value < least + hours ? value % hours : NaN),
  );
}

function zonePart(letter: string, width: number): Part | null {
  const utc = ZONE_TEXTS[letter][width - 1];
  if (!utc) return null;
  const hasColon = letter === "Z" ? width === 5 : width === 3 || width === 5;
  const offset = `[+-]\\d\\d${hasColon ? ":\\d\\d" : width === 1 && letter !== "Z" ? "(?:\\d\\d)?" : "\\d\\d"}`;
  const named = String.raw`[a-z][\w/]*(?:[+-]\d\d?(?::\d\d)?)?|[+-]\d\d:\d\d`;
  return {
    format: () => utc,
    source: "zOV".includes(letter) || utc === "GMT" ? named : utc === "Z" ? `Z|${offset}` : offset,
    read: (text, into) => (into.zone = text.includes("/") ? text : text.toUpperCase()),
  };
}

function printedPart(format: Part["format"]): Part {
  return { format, source: null };
}

function letterPart(letter: string, width: number): Part | null {
  const abbreviated = (names: string[]): string[] =>
    names.map((name) => (width < 4 ? name.slice(0, 3) : name));
  switch (letter) {
    case "y":
      if (width !== 2) return fieldPart("year", width);
      return numberPart(
        2,
        2,
        ({ year }) => year % 100,
        (value, into) => (into.year = 2000 + value),
      );
    case "M":
    case "L": {
      if (width < 3 || width > 4) return fieldPart("month", width);
      const names = abbreviated(MONTHS);
      return {
        format: ({ month }) => names[month - 1],
        source: names.join("|"),
        looseSource: [...MONTHS, ...MONTHS.map((name) => name.slice(0, 3))].join("|"),
        read: (text, into) =>
          (into.month = MONTHS.findIndex((name) => name.toLowerCase().startsWith(text.toLowerCase())) + 1),
      };
    }
    case "d":
      return fieldPart("day", width);
    case "D":
      return numberPart(
        width,
        3,
        ({ year, month, day }) => daysOf(year, month, day) - daysOf(year, 1, 0),
        (value, into) => (into.dayOfYear = value),
      );
    case "H":
      return fieldPart("hour", width);
    case "h":
      return clockPart(width, 12, 1);
    case "K":
      return clockPart(width, 12, 0);
    case "k":
      return clockPart(width, 24, 1);
    case "m":
      return fieldPart("minute", width);
    case "s":
      return fieldPart("second", width);
    case "S":
      return {
        format: ({ micro }) => zeroPad(micro, 6).padEnd(width, "0").slice(0, width),
        source: `\\d{1,${width}}`,
        looseSource: String.raw`0*\d{1,3}(?!\d)`,
        read: (text, into) => (into.micro = +text.padEnd(6, "0").slice(0, 6)),
      };
    case "a":
      if (width > 1) return null;
      return {
        format: ({ hour }) => (hour < 12 ? "AM" : "PM"),
        source: "AM|PM",
        read: (text, into) => (into.afternoon = /p/i.test(text)),
      };
    case "E":
      if (width > 4) return null;
      return printedPart(
        ({ year, month, day }) => abbreviated(WEEKDAYS)[weekdayOf(daysOf(year, month, day))],
      );
    case "F":
      return width > 1 ? null : printedPart(({ day }) => String(((day - 1) % 7) + 1));
    case "G":
      return width > 3 ? null : printedPart(({ year }) => (year > 0 ? "AD" : "BC"));
    case "Q":
    case "q":
      if (width > 4) return null;
      return printedPart(({ month }) => {
        const quarter = Math.ceil(month / 3);
        return width === 4 ? QUARTERS[quarter - 1] : ["", "0", "Q"][width - 1] + quarter;
      });
    default:
      return Object.hasOwn(ZONE_TEXTS, letter) ? zonePart(letter, width) : null;
  }
}

function partOf(piece: string): Part | null {
  if (/^[a-z]/i.test(piece)) return letterPart(piece[0], piece.length);
  if (piece === "[" || piece === "]") return { format: () => "", source: piece };
  if (/^['#{}]$/.test(piece)) return null;
  const text = piece === "''" ? "'" : piece.replace(/^'([^]*)'$/, "$1").replaceAll("''", "'");
  return { format: () => text, source: text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&") };
}

function looseSourceOf({ source, looseSource, digits }: Part, next: Part | undefined): string | null {
  if (!digits) return looseSource ?? source;
  return next?.digits ? `\\d{${digits}}` : String.raw` *\d+(?!\d)`;
}

function microsOf(time: Parsed): bigint | null {
  const { year, hour, hourOfHalfDay, afternoon, dayOfYear, zone = "Z" } = time;
  const date = dayOfYear === undefined ? time : civilDate(daysOf(year, 1, dayOfYear));
  const exactHour = hour === NO_HOUR ? (hourOfHalfDay ?? 0) + (afternoon ? 12 : 0) : hour;
  if (date.year !== year || Number.isNaN(exactHour) || afternoon === exactHour < 12) return null;
  const local = { ...time, ...date, hour: exactHour };
  const offset = zoneOffset(zone, local);
  return offset === null ? null : checkedMicros(local, offset);
}

export function datePattern(pattern: string, functionName: string = "date_format"): DatePattern {
  const invalid = (): Error => engineProblems.error("invalid-pattern", { pattern, name: functionName });
  const parts = Array.from(pattern.matchAll(/([a-zA-Z])\1*|'(?:[^']|'')*'|[^]/g), ([piece]) => {
    const part = partOf(piece);
    if (!part) throw invalid();
    return part;
  });
  function buildRegex(loose: boolean): RegExp {
    const sources = parts.map((part, index) => {
      const source = loose ? looseSourceOf(part, parts[index + 1]) : part.source;
      if (source === null) throw invalid();
      if (loose && (source === "[" || source === "]")) return `\\${source}`;
      return part.read ? `(${source})` : source === "[" ? "(?:" : source === "]" ? ")?" : source;
    });
    try {
      return new RegExp(`^${sources.join("")}${loose ? "" : "$"}`, "i");
    } catch {
      throw invalid();
    }
  }
  const readers = parts.filter((part) => part.read);
  function parser(loose: boolean): DatePattern["parse"] {
    let regex: RegExp | undefined;
    return (text) => {
      const match = (regex ??= buildRegex(loose)).exec(text);
      if (!match) return null;
      const time: Parsed = { year: 1970, month: 1, day: 1, hour: NO_HOUR, minute: 0, second: 0, micro: 0 };
      readers.forEach((part, index) => match[index + 1] !== undefined && part.read!(match[index + 1], time));
      return microsOf(time);
    };
  }
  const parseLoosely = parser(true);
  return {
    format(micros) {
      const time = civilTime(micros);
      return parts.map((part) => part.format(time)).join("");
    },
    parse: parser(false),
    parsedBeforeSpark3: (text) => parseLoosely(text) !== null,
  };
}
