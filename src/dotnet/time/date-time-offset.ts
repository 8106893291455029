import { compareOrdered } from "../runtime/comparison.ts";
import { INVARIANT, type Provider } from "../runtime/culture.ts";
import { defineType, type Members, type Ref, respelled } from "../runtime/define.ts";
import { argumentError, outOfRange } from "../runtime/exception.ts";
import { hashLong } from "../runtime/hashing.ts";
import { orderedStructHeader, orderedStructMembers, tryParse } from "../system/value-members.ts";
import { formatDate } from "./date-format.ts";
import { CLOCK_PROPERTIES, CLOCK_SHIFTS, fromParts } from "./date-members.ts";
import { parseWithOffset } from "./date-parse.ts";
import { DateTime } from "./date-time.ts";
import { badFormat } from "./pattern.ts";
import { DateTimeKind, EPOCH_TICKS, MAX_TICKS, nowTicks, pad, TICKS_PER } from "./ticks.ts";
import { TimeSpan } from "./time-span.ts";

const LARGEST_OFFSET = 14n * TICKS_PER.Hour;

class DateTimeOffset {
  readonly utcTicks: bigint;
  readonly offset: bigint;

  constructor(utcTicks = 0n, offset = 0n) {
    this.utcTicks = utcTicks;
    this.offset = offset;
  }

  get clock(): DateTime {
    return new DateTime(this.utcTicks + this.offset);
  }

  compareTo(other: DateTimeOffset): number {
    return compareOrdered(this.utcTicks, other.utcTicks);
  }

  equals(other: unknown): boolean {
    return other instanceof DateTimeOffset && this.utcTicks === other.utcTicks;
  }

  hashCode(): number {
    return hashLong(this.utcTicks);
  }

  format(format: string | null, provider: Provider): string {
    if (format === "U") throw badFormat();
    const culture = provider ?? INVARIANT;
    const minutes = Math.abs(Number(this.offset / TICKS_PER.Minute));
    const zone = `${this.offset < 0n ? "-" : "+"}${pad(Math.trunc(minutes / 60), 2)}:${pad(minutes % 60, 2)}`;
    const ticks = /^[rRu]$/.test(format ?? "") ? this.utcTicks : this.clock.ticks;
    return formatDate(ticks, zone, format || `${culture.shortDate} ${culture.longTime} zzz`, culture);
  }

  toString(): string {
    return this.format(null, null);
  }
}

function atOffset({ ticks, kind }: DateTime, offset = 0n): DateTimeOffset {
  if (kind === DateTimeKind.Utc && offset !== 0n) {
    throw argumentError("The UTC Offset for Utc DateTime instances must be 0.", "offset");
  }
  if (kind === DateTimeKind.Local && offset !== 0n) {
    throw argumentError(
      "The UTC Offset of the local dateTime parameter does not match the offset argument.",
      "offset",
    );
  }
  if (offset % TICKS_PER.Minute !== 0n)
    throw argumentError("Offset must be specified in whole minutes.", "offset");
  if (offset < -LARGEST_OFFSET || offset > LARGEST_OFFSET) {
    throw outOfRange("offset", "Offset must be within plus or minus 14 hours.");
  }
  if (ticks - offset < 0n || ticks - offset > MAX_TICKS) {
    throw outOfRange(
      "offset",
      "The UTC time represented when the offset is applied must be between year 0 and 10,000.",
    );
  }
  return new DateTimeOffset(ticks - offset, offset);
}

function parse(text: string | null): DateTimeOffset {
  const { date, offset } = parseWithOffset(text, "input");
  return new DateTimeOffset(date.ticks, offset);
}

function unixMembers(unit: "Second" | "Millisecond"): Members {
  const size = TICKS_PER[unit];
  const [least, most] = [-EPOCH_TICKS / size, (MAX_TICKS - EPOCH_TICKS) / size];
  const name = `${unit.toLowerCase()}s`;
  return {
    [`long ToUnixTime${unit}s()`]: (self: DateTimeOffset) => self.utcTicks / size + least,
    [`static DateTimeOffset FromUnixTime${unit}s(long ${name})`]: (count: bigint) => {
      if (count >= least && count <= most) return new DateTimeOffset(count * size + EPOCH_TICKS);
      throw outOfRange(name, `Valid values are between ${least} and ${most}, inclusive.`, count);
    },
  };
}

const fromClock: Members = Object.fromEntries([
  ...Object.entries(CLOCK_PROPERTIES).map(([signature, read]) => [
    signature,
    (self: DateTimeOffset) => read(self.clock),
  ]),
  ...Object.entries(CLOCK_SHIFTS).map(([signature, move]) => [
    signature
      .replace("DateTime", "DateTimeOffset")
      .replace("value", /Add(\w+)/.exec(signature)?.[1].toLowerCase() ?? "timeSpan"),
    (self: DateTimeOffset, amount: never) => atOffset(move(self.clock, amount), self.offset),
  ]),
]);

const now = (): DateTimeOffset => new DateTimeOffset(nowTicks());

defineType(
  "System",
  orderedStructHeader("DateTimeOffset"),
  {
    "DateTimeOffset(DateTime dateTime)": atOffset,
    "DateTimeOffset(DateTime dateTime, TimeSpan offset)": (clock: DateTime, offset: TimeSpan) =>
      atOffset(clock, offset.ticks),
    "DateTimeOffset(int year, int month, int day, int hour, int minute, int second, TimeSpan offset)": (
      ...parts: [...number[], TimeSpan]
    ) => atOffset(fromParts(...(parts.slice(0, -1) as number[])), (parts.at(-1) as TimeSpan).ticks),
    "static implicit operator DateTimeOffset(DateTime dateTime)": atOffset,
    "static DateTimeOffset Now { get; }": now,
    "static DateTimeOffset UtcNow { get; }": now,
    "static DateTimeOffset Parse(string input)": parse,
    "static DateTimeOffset Parse(string input, IFormatProvider formatProvider)": parse,
    "static bool TryParse(string input, out DateTimeOffset result)": (
      text: string | null,
      result: Ref<DateTimeOffset>,
    ) => tryParse(() => parse(text), result, new DateTimeOffset()),
    ...unixMembers("Second"),
    ...unixMembers("Millisecond"),
    ...fromClock,
    "DateTime DateTime { get; }": (self: DateTimeOffset) => self.clock,
    "DateTime UtcDateTime { get; }": (self: DateTimeOffset) => new DateTime(self.utcTicks, DateTimeKind.Utc),
    "DateTime LocalDateTime { get; }": (self: DateTimeOffset) =>
      new DateTime(self.utcTicks, DateTimeKind.Local),
    "TimeSpan Offset { get; }": (self: DateTimeOffset) => new TimeSpan(self.offset),
    "DateTimeOffset ToOffset(TimeSpan offset)": (self: DateTimeOffset, { ticks }: TimeSpan) =>
      atOffset(new DateTime(self.utcTicks + ticks), ticks),
    "DateTimeOffset ToUniversalTime()": (self: DateTimeOffset) => new DateTimeOffset(self.utcTicks),
    "static TimeSpan operator -(DateTimeOffset left, DateTimeOffset right)": (
      left: DateTimeOffset,
      right: DateTimeOffset,
    ) => new TimeSpan(left.utcTicks - right.utcTicks),
    "string ToString(IFormatProvider formatProvider)": (self: DateTimeOffset, provider: Provider) =>
      self.format(null, provider),
    ...respelled(orderedStructMembers("DateTimeOffset"), {
      "DateTimeOffset value": "DateTimeOffset other",
      provider: "formatProvider",
    }),
  },
  {
    jsClass: DateTimeOffset,
    serializable: true,
    surrogate: {
      save: (self: DateTimeOffset) => [self.utcTicks, self.offset],
      restore: (self, [utcTicks, offset]: bigint[]) => void Object.assign(self, { utcTicks, offset }),
    },
  },
);
