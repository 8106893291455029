import { engineProblems } from "../problems.ts";
import {
  checkedMicros,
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
}

type Parsed = { -readonly [Key in keyof CivilTime]: number } & { afternoon?: boolean; zone?: string };

interface Part {
  format(time: CivilTime): string;
  /** A regular expression without groups. Null for a part that Spark only prints. */
  readonly source: string | null;
  read?(text: string, into: Parsed): void;
}

const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

function numberPart(key: keyof CivilTime, width: number): Part | null {
  if (width > (key === "year" ? 6 : 2)) return null;
  return {
    format: (time) => zeroPad(time[key], width),
    source: width > 1 ? `\\d{${width}}` : key === "year" ? "\\d{1,6}" : "\\d\\d?",
    read: (text, into) => (into[key] = Number(text)),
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
      if (width !== 2) return numberPart("year", width);
      return {
        format: ({ year }) => zeroPad(year % 100, 2),
        source: "\\d\\d",
        read: (text, into) => (into.year = 2000 + +text),
      };
    case "M":
    case "L": {
      if (width < 3 || width > 4) return numberPart("month", width);
      const names = abbreviated(MONTHS);
      return {
        format: ({ month }) => names[month - 1],
        source: names.join("|"),
        read: (text, into) =>
          (into.month = names.findIndex((name) => name.toLowerCase() === text.toLowerCase()) + 1),
      };
    }
    case "d":
      return numberPart("day", width);
    case "H":
      return numberPart("hour", width);
    case "h":
      return {
        format: ({ hour }) => zeroPad(hour % 12 || 12, width),
        source: width > 1 ? "0[1-9]|1[0-2]" : "1[0-2]|0?[1-9]",
        read: (text, into) => (into.hour = +text % 12),
      };
    case "m":
      return numberPart("minute", width);
    case "s":
      return numberPart("second", width);
    case "S":
      return {
        format: ({ micro }) => zeroPad(micro, 6).padEnd(width, "0").slice(0, width),
        source: `\\d{1,${width}}`,
        read: (text, into) => (into.micro = +text.padEnd(6, "0").slice(0, 6)),
      };
    case "a":
      return {
        format: ({ hour }) => (hour < 12 ? "AM" : "PM"),
        source: "AM|PM",
        read: (text, into) => (into.afternoon = /p/i.test(text)),
      };
    case "X":
    case "Z":
    case "z": {
      const utc = { X: "Z", Z: "+0000", z: "UTC" }[letter];
      return {
        format: () => utc,
        source: "Z|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?",
        read: (text, into) => (into.zone = text.toUpperCase()),
      };
    }
    case "E":
      return printedPart(
        ({ year, month, day }) => abbreviated(WEEKDAYS)[weekdayOf(daysOf(year, month, day))],
      );
    case "D":
      return printedPart(({ year, month, day }) =>
        zeroPad(daysOf(year, month, day) - daysOf(year, 1, 0), width),
      );
    case "Q":
    case "q":
      return width > 3 ? null : printedPart(({ month }) => ["", "0", "Q"][width - 1] + Math.ceil(month / 3));
    default:
      return null;
  }
}

function partOf(piece: string): Part | null {
  if (/^[a-z]/i.test(piece)) return letterPart(piece[0], piece.length);
  if (piece === "[" || piece === "]") return { format: () => "", source: piece };
  if (piece === "'") return null;
  const text = piece === "''" ? "'" : piece.replace(/^'([^]*)'$/, "$1").replaceAll("''", "'");
  return { format: () => text, source: text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&") };
}

export function datePattern(pattern: string, functionName: string = "date_format"): DatePattern {
  const invalid = (): Error => engineProblems.error("invalid-pattern", { pattern, name: functionName });
  const parts = Array.from(pattern.matchAll(/([a-zA-Z])\1*|'(?:[^']|'')*'|[^]/g), ([piece]) => {
    const part = partOf(piece);
    if (!part) throw invalid();
    return part;
  });
  function buildRegex(): RegExp {
    const sources = parts.map(({ source, read }) => {
      if (source === null) throw invalid();
      return read ? `(${source})` : source === "[" ? "(?:" : source === "]" ? ")?" : source;
    });
    try {
      return new RegExp(`^${sources.join("")}$`, "i");
    } catch {
      throw invalid();
    }
  }
  const readers = parts.filter((part) => part.read);
  let regex: RegExp | undefined;
  return {
    format(micros) {
      const time = civilTime(micros);
      return parts.map((part) => part.format(time)).join("");
    },
    parse(text) {
      const match = (regex ??= buildRegex()).exec(text);
      if (!match) return null;
      const time: Parsed = { year: 1970, month: 1, day: 1, hour: 0, minute: 0, second: 0, micro: 0 };
      readers.forEach((part, index) => match[index + 1] !== undefined && part.read!(match[index + 1], time));
      if (time.afternoon && time.hour < 12) time.hour += 12;
      const offset = zoneOffset(time.zone ?? "Z", time);
      return offset === null ? null : checkedMicros(time, offset);
    },
  };
}
