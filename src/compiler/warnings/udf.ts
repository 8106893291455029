import type { RuntimeId } from "../../core/settings.ts";
import type { Reach } from "../closures/reach.ts";
import type { DelegateSite, Field, ValueFacts, Variable } from "../closures/scope-tree.ts";
import type { Target } from "../closures/targets.ts";
import type { DelegateInfo } from "../inspection.ts";

/** A delegate that is handed to Spark, with all that the warnings ask about it. */
export interface Udf<N> {
  readonly site: DelegateSite<N>;
  readonly card: DelegateInfo;
  readonly target: Target<N>;
  readonly reach: Reach<N>;
  readonly runtime: RuntimeId;
  factsOf(holder: Variable<N> | Field<N>): ValueFacts<N>;
}

/** A variable that is declared after the UDF is made has its field already, but no value in it. */
export function isStillEmpty<N>({ site }: Udf<N>, holder: Variable<N> | Field<N>): boolean {
  if (holder.kind !== "local" || holder.isImplied) return false;
  const { scope, range } = holder;
  return site.udfCalls.every((call) => {
    const receivesUdf =
      range.end <= call.range.start && site.label === holder.name && site.range.start > call.range.start;
    return call.scope.body === scope.body && (range.start >= call.range.end || receivesUdf);
  });
}
