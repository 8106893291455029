import { applyFunction } from "../expressions/calls.ts";
import { conjunction, type Expression, type ExpressionOf } from "../expressions/expression.ts";

function variesInSize({ type }: Expression): boolean {
  return ["string", "binary", "array", "map", "struct"].includes(type.kind);
}

/** What to sort a small aggregate's groups by so that they come as in Spark. Usually nothing. */
export function groupOrder(
  keys: readonly Expression[],
  aggregates: readonly ExpressionOf<"aggregate">[],
): readonly Expression[] {
  if (aggregates.length === 0) {
    // Spark's first hash table takes no null keys, and is read out before the one that does.
    const present = conjunction(
      keys.filter((key) => key.nullable).map((key) => applyFunction("isnotnull", [key])),
    );
    const fitsTable = keys.every((key) => key.type.kind === "string" || !variesInSize(key));
    return present && fitsTable ? [applyFunction("not", [present])] : [];
  }
  // A state of varying size, such as the greatest text, cannot be hashed in place, so Spark sorts.
  const holdsObjects = aggregates.some(({ name }) => /collect_|median|percentile/.test(name));
  return !holdsObjects && aggregates.some((call) => call.name !== "count" && call.args.some(variesInSize))
    ? keys
    : [];
}
