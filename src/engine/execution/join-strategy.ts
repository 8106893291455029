import {
  conjunction,
  conjuncts,
  readsOnly,
  referencedIds,
  type Expression,
} from "../expressions/expression.ts";
import { assumedBytes, estimateBytes, rowBounds } from "../plans/measure.ts";
import type { Plan, PlanOf } from "../plans/plan.ts";

/** Every task gets its own copy of a broadcast side, which only pays when it is this small, or much the smaller. */
const ALWAYS_SMALL_BYTES = 2 ** 20;
const SMALLER_BY = 4;

export interface JoinStrategy {
  /** `broadcast` copies one side to every task; `shuffle` brings equal keys of both sides together. */
  readonly exchange: "broadcast" | "shuffle";
  readonly buildsLeft: boolean;
  readonly leftKeys: readonly Expression[];
  readonly rightKeys: readonly Expression[];
  readonly nullSafe: readonly boolean[];
  readonly residual: Expression | null;
}

export function chooseJoinStrategy(
  { inputs: [left, right], joinType, condition }: PlanOf<"join">,
  broadcastThreshold: number,
): JoinStrategy {
  const keys = { leftKeys: [] as Expression[], rightKeys: [] as Expression[], nullSafe: [] as boolean[] };
  const rest: Expression[] = [];
  const isFrom = (key: Expression, side: Plan): boolean =>
    referencedIds([key]).size > 0 && readsOnly(key, side.output);
  for (const part of condition ? conjuncts(condition) : []) {
    const operator = part.kind === "call" ? part.name : "";
    const sides = operator === "=" || operator === "<=>" ? [part.args, part.args.toReversed()] : [];
    const pair = sides.find(([first, second]) => isFrom(first, left) && isFrom(second, right));
    if (!pair) rest.push(part);
    else {
      keys.leftKeys.push(pair[0]);
      keys.rightKeys.push(pair[1]);
      keys.nullSafe.push(operator === "<=>");
    }
  }
  const [leftBytes, rightBytes] = [estimateBytes(left), estimateBytes(right)];
  // Rows come in the order of the side that is not built, so between small sides Spark's own guess decides.
  const isLeftSmaller =
    Math.max(leftBytes, rightBytes) <= ALWAYS_SMALL_BYTES &&
    rowBounds(left).most + rowBounds(right).most < Infinity
      ? assumedBytes(left) < assumedBytes(right)
      : leftBytes < rightBytes;
  const buildsLeft =
    joinType === "right" || ((joinType === "inner" || joinType === "cross") && isLeftSmaller);
  const [built, streamed] = buildsLeft ? [leftBytes, rightBytes] : [rightBytes, leftBytes];
  const isSmall =
    built === 0 ||
    (built <= broadcastThreshold && built <= Math.max(ALWAYS_SMALL_BYTES, streamed / SMALLER_BY));
  const broadcasts = joinType !== "full" && (isSmall || keys.leftKeys.length === 0);
  return { ...keys, exchange: broadcasts ? "broadcast" : "shuffle", buildsLeft, residual: conjunction(rest) };
}
