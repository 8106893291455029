import { cellCaster } from "../types/cast-cell.ts";
import { DATE, INTEGER, STRING, TIMESTAMP } from "../types/data-types.ts";
import { addMonths, daysOfMicros, MICROS_PER_DAY, MICROS_PER_SECOND, zeroPad } from "../types/datetime.ts";
import { constantOf, perRow, simple } from "./builders.ts";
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
    standsFor: (args) =>
      args[0].type.kind === "date" && constantOf("INTERVAL", args[2]) === "DAY"
        ? { name: `${operator} days`, args: args.slice(0, 2) }
        : null,
    resolve([{ type, nullable }, , unit]) {
      if (!["date", "timestamp", "string"].includes(type.kind)) return null;
      const length = INTERVAL_UNITS.get(constantOf("INTERVAL", unit) as string);
      if (type.kind === "string" && typeof length === "number") return null;
      const returns =
        type.kind === "string"
          ? STRING
          : type.kind === "date" && typeof length === "number"
            ? DATE
            : TIMESTAMP;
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

/** `date_add`, under the name that Spark gives it for an interval. */
function dayShift(operator: "+" | "-"): ScalarFunction {
  const move = (days: number, count: number): number => (operator === "+" ? days + count : days - count);
  return simple(`${operator} days`, [DATE, INTEGER], DATE, move, {
    api: null,
    label([date, count]) {
      const days = `extractansiintervaldays(${intervalLabel(Number(count), "DAY")})`;
      return `date_add(${date}, ${operator === "+" ? days : `(- ${days})`})`;
    },
  });
}

export const INTERVAL_FUNCTIONS: readonly ScalarFunction[] = [
  shift("+"),
  shift("-"),
  dayShift("+"),
  dayShift("-"),
];
