import { checkPartitions } from "../engine/plans/sources.ts";
import { engineProblems, invalidArgument, unknownName } from "../engine/problems.ts";

const SHUFFLE_PARTITIONS = "spark.sql.shuffle.partitions";
const BROADCAST_THRESHOLD = "spark.sql.autoBroadcastJoinThreshold";

/** Settings that would change results. The engine has only these values of them. */
const FIXED: Readonly<Record<string, string>> = {
  "spark.sql.ansi.enabled": "false",
  "spark.sql.caseSensitive": "false",
  "spark.sql.session.timeZone": "UTC",
  "spark.sql.legacy.timeParserPolicy": "EXCEPTION",
  "spark.sql.legacy.sizeOfNull": "true",
  "spark.sql.mapKeyDedupPolicy": "EXCEPTION",
  "spark.sql.execution.arrow.maxRecordsPerBatch": "10000",
};

/** A session's configuration. Keys that the engine does not know are only kept. */
export class Settings {
  shufflePartitions = 200;
  broadcastThreshold = 10 * 2 ** 20;
  readonly #values = new Map(
    Object.entries({ ...FIXED, [SHUFFLE_PARTITIONS]: "200", [BROADCAST_THRESHOLD]: "10485760b" }),
  );

  set(key: string, value: string): void {
    if (Object.hasOwn(FIXED, key) && FIXED[key].toLowerCase() !== value.toLowerCase())
      throw engineProblems.error("unsupported-feature", { feature: `${key} = ${value}` });
    if (key === SHUFFLE_PARTITIONS) this.shufflePartitions = checkPartitions(key, Number(value));
    if (key === BROADCAST_THRESHOLD) this.broadcastThreshold = parseBytes(value);
    this.#values.set(key, value);
  }

  get(key: string, fallback?: string): string {
    const value = this.#values.get(key) ?? fallback;
    if (value === undefined) throw unknownName("unknown-choice", key, [...this.#values.keys()]);
    return value;
  }
}

function parseBytes(text: string): number {
  const [, count, unit] = /^(-?\d+)([kmg]?)b?$/.exec(text.trim().toLowerCase()) ?? [];
  if (count === undefined) throw invalidArgument(BROADCAST_THRESHOLD, text, "-1, 1048576, 10MB");
  return Number(count) * 1024 ** ["", "k", "m", "g"].indexOf(unit);
}
