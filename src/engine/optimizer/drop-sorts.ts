import { isVolatile } from "../expressions/calls.ts";
import type { ExpressionOf } from "../expressions/expression.ts";
import { expressionsOf, withInputs, type Plan } from "../plans/plan.ts";
import { isFloating } from "../types/data-types.ts";

function ignoresOrder({ name, args }: ExpressionOf<"aggregate">): boolean {
  return ["count", "min", "max"].includes(name) || (name === "sum" && !isFloating(args[0].type));
}

/** Removes each sort whose order a later join, sort or aggregate would lose, and with it the UDFs in its keys. */
export function dropSorts(plan: Plan, isOrderLost: boolean = false): Plan {
  if (plan.kind === "sort" && isOrderLost) return dropSorts(plan.inputs[0], true);
  const handsOn = ["project", "filter", "repartition"].includes(plan.kind);
  const losesOrder =
    plan.kind === "join" ||
    (plan.kind === "sort" && plan.global) ||
    (plan.kind === "aggregate" && plan.aggregates.every(ignoresOrder));
  const isLostBelow = (losesOrder || (handsOn && isOrderLost)) && !expressionsOf(plan).some(isVolatile);
  return withInputs(
    plan,
    plan.inputs.map((input) => dropSorts(input, isLostBelow)),
  );
}
