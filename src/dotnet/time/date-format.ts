import type { Culture } from "../runtime/culture.ts";
import { badFormat, datePattern } from "./pattern.ts";
import { type CivilTime, civilTime, DAY_NAMES, MONTH_NAMES, pad } from "./ticks.ts";

export function fractionText(fraction: number, letter: string, count: number): string {
  if (count > 7) throw badFormat();
  const digits = pad(fraction, 7).slice(0, count);
  return letter === "F" ? digits.replace(/0+$/, "") : digits;
}

function offsetText(offset: string, count: number): string {
  return count === 1 ? offset[0] + Number(offset.slice(1, 3)) : offset.slice(0, count === 2 ? 3 : undefined);
}

function fieldText(time: CivilTime, zone: string, letter: string, count: number, culture: Culture): string {
  const number = (value: number): string => pad(value, Math.min(count, 2));
  const name = (full: string): string => (count === 3 ? full.slice(0, 3) : full);
  switch (letter) {
    case "y":
      return pad(count <= 2 ? time.year % 100 : time.year, count);
    case "M":
      return count <= 2 ? number(time.month) : name(MONTH_NAMES[time.month - 1]);
    case "d":
      return count <= 2 ? number(time.day) : name(DAY_NAMES[time.weekday]);
    case "H":
      return number(time.hour);
    case "h":
      return number(time.hour % 12 || 12);
    case "m":
      return number(time.minute);
    case "s":
      return number(time.second);
    case "t":
      return (time.hour < 12 ? "AM" : "PM").slice(0, count);
    case "g":
      return culture.era;
    case "z":
      return offsetText(zone.length > 1 ? zone : "+00:00", count);
    case "K":
      return zone;
    default:
      return fractionText(time.fraction, letter, count);
  }
}

/** `zone` is what the letter K writes: nothing, `Z`, or an offset such as `+02:00`. */
export function formatDate(ticks: bigint, zone: string, format: string | null, culture: Culture): string {
  const time = civilTime(ticks);
  let text = "";
  for (const part of datePattern(format || "G", culture)) {
    if (typeof part === "string") {
      text += part;
      continue;
    }
    const field = fieldText(time, zone, part.letter, part.count, culture);
    // A fraction that vanishes takes its point with it.
    text = part.letter === "F" && field === "" ? text.replace(/\.$/, "") : text + field;
  }
  return text;
}
