import { applyFunction } from "../expressions/calls.ts";
import { literal, type Expression, type ExpressionOf } from "../expressions/expression.ts";
import { engineProblems } from "../problems.ts";
import { arrayType, LONG } from "../types/data-types.ts";

export type Subtotals = "rollup" | "cube";

const MAX_CUBE_KEYS = 12;

/** Repeats each row once for each level of totals. A level is Spark's grouping id: a bit for each key left out. */
export function levelGenerator(kind: Subtotals, keyCount: number): ExpressionOf<"generator"> {
  if (keyCount > (kind === "cube" ? MAX_CUBE_KEYS : 62)) throw engineProblems.error("query-too-complex");
  const levels =
    kind === "cube"
      ? Array.from({ length: 2 ** keyCount }, (_, level) => BigInt(level))
      : Array.from({ length: keyCount + 1 }, (_, leftOut) => 2n ** BigInt(leftOut) - 1n);
  return applyFunction("explode", [literal(levels, arrayType(LONG, false))]) as ExpressionOf<"generator">;
}

/** The key, or null at the levels that leave it out. The last key has the lowest bit. */
export function keyAtLevel(key: Expression, bit: number, level: Expression): Expression {
  const flag = applyFunction("&", [level, literal(2n ** BigInt(bit), LONG)]);
  return applyFunction("when", [applyFunction("=", [flag, literal(0n, LONG)]), key]);
}
