import { cellCaster } from "../types/cast-cell.ts";
import { DATE, INTEGER, STRING, TIMESTAMP } from "../types/data-types.ts";
import { addMonths, daysOfMicros, MICROS_PER_DAY, MICROS_PER_SECOND, zeroPad } from "../types/datetime.ts";
import { constantOf, perRow } from "./builders.ts";
import type { ScalarFunction } from "./definition.ts";

/** The length of each unit, in months or in microseconds. */
export const INTERVAL_UNITS: ReadonlyMap<string, number | bigint> = new Map<string, number | bigint>([
  ["YEAR", 12],
  ["MONTH", 1],
  ["DAY", MICROS_PER_DAY],
  ["HOUR", 3600n * MICROS_PER_SECOND],
  ["MINUTE", 60n * MICROS_PER_SECOND],
  ["SECOND", MICROS_PER_SECOND],
]);

export function intervalLabel(count: number, unit: string): string {
  const width = ["HOUR", "MINUTE", "SECOND"].includes(unit) ? 2 : 1;
  return `INTERVAL '${count < 0 ? "-" : ""}${zeroPad(Math.abs(count), width)}' ${unit}`;
}

/** There is no interval type: the analyzer passes the literal's count and unit as arguments. */
function shift(operator: "+" | "-"): ScalarFunction {
  return {
    kind: "scalar",
    name: `${operator} interval`,
    api: null,
    arity: [3, 3],
    label: ([value, count, unit]) => `${value} ${operator} ${intervalLabel(Number(count), unit)}`,
    resolve([{ type, nullable }, , unit]) {
      if (!["date", "timestamp", "string"].includes(type.kind)) return null;
      const length = INTERVAL_UNITS.get(constantOf("INTERVAL", unit) as string);
      if (type.kind === "string" && typeof length === "number") return null;
      const isWholeDays = typeof length === "number" || length === MICROS_PER_DAY;
      const returns =
        type.kind === "string" ? STRING : type.kind === "date" && isWholeDays ? DATE : TIMESTAMP;
      return { parameters: [TIMESTAMP, INTEGER, STRING], returns, nullable: nullable || returns === STRING };
    },
    compile: perRow(({ type }) => {
      const finish = cellCaster(TIMESTAMP, type)!;
      return (micros: bigint, given: number, unit: string) => {
        const [count, length] = [operator === "+" ? given : -given, INTERVAL_UNITS.get(unit)!];
        const days = daysOfMicros(micros);
        const distance =
          typeof length === "bigint"
            ? BigInt(count) * length
            : BigInt(addMonths(days, count * length) - days) * MICROS_PER_DAY;
        return finish(BigInt.asIntN(64, micros + distance));
      };
    }),
  };
}

export const INTERVAL_FUNCTIONS: readonly ScalarFunction[] = [shift("+"), shift("-")];
