import { foldConstants } from "../expressions/calls.ts";
import { reference, type Attribute } from "../expressions/expression.ts";
import { mapExpressions, withInputs, type CacheEntry, type Plan } from "../plans/plan.ts";
import { extractUdfs } from "./extract-udfs.ts";
import { pruneTo } from "./prune-columns.ts";
import { pushFilters } from "./push-filters.ts";

export type CachedPlans = ReadonlyMap<Plan, CacheEntry>;

/** The result has the same columns in the same order, though not always under the same names. */
export function optimize(plan: Plan, caches: CachedPlans): Plan {
  const pruned = pruneTo(pushFilters(simplify(plan, caches)), plan.output);
  return pruneTo(extractUdfs(pruned), plan.output);
}

/** Reads from caches, folds constants, flattens unions, and makes hidden columns plain ones. */
function simplify(plan: Plan, caches: CachedPlans): Plan {
  const entry = caches.get(plan);
  if (entry) {
    const output = [...plan.output, ...(plan.hidden ?? [])];
    return { kind: "cached", inputs: [], output, entry, columns: output.map((_, index) => index) };
  }
  const inputs = plan.inputs.map((input) => simplify(input, caches));
  if (plan.kind === "alias" && !plan.broadcast) return exactly(inputs[0], plan.output);
  if (plan.kind === "union") {
    const branches = inputs.map((input, index) => exactly(input, plan.inputs[index].output));
    return {
      ...plan,
      inputs: branches.flatMap((branch) => (branch.kind === "union" ? branch.inputs : branch)),
    };
  }
  const folded = mapExpressions(withInputs(plan, inputs), foldConstants);
  if (folded.kind !== "project" || !folded.hidden) return folded;
  const { output, expressions, hidden } = folded;
  return {
    ...folded,
    hidden: undefined,
    output: [...output, ...hidden],
    expressions: [...expressions, ...hidden.map(reference)],
  };
}

function exactly(plan: Plan, output: readonly Attribute[]): Plan {
  return plan.output.length === output.length
    ? plan
    : { kind: "project", inputs: [plan], output, expressions: output.map(reference) };
}
