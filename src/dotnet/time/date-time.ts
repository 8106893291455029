import { compareOrdered } from "../runtime/comparison.ts";
import { INVARIANT, type Provider } from "../runtime/culture.ts";
import { hashLong } from "../runtime/hashing.ts";
import { formatDate } from "./date-format.ts";

/** By `DateTimeKind`. */
const ZONES = ["", "Z", "+00:00"];

/** `System.DateTime`. The local time zone is UTC. */
export class DateTime {
  readonly ticks: bigint;
  /** A `DateTimeKind`. */
  readonly kind: number;

  constructor(ticks = 0n, kind = 0) {
    this.ticks = ticks;
    this.kind = kind;
  }

  compareTo(other: DateTime): number {
    return compareOrdered(this.ticks, other.ticks);
  }

  equals(other: unknown): boolean {
    return other instanceof DateTime && this.ticks === other.ticks;
  }

  hashCode(): number {
    return hashLong(this.ticks);
  }

  format(format: string | null, provider: Provider): string {
    return formatDate(this.ticks, ZONES[this.kind], format, provider ?? INVARIANT);
  }

  toString(): string {
    return this.format(null, null);
  }
}
