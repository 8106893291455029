import type { Assembly, Usage } from "../../assembly/assembly.ts";
import type { ClosureClass, ClosurePlan } from "./plan.ts";
import { reachFinder, type Reach } from "./reach.ts";
import { partsOf } from "./targets.ts";

/** What each delegate reads of its target, by method id. */
export function usageOf<N>(plan: ClosurePlan<N>): Assembly["usage"] {
  const reachOf = reachFinder(plan.tree);
  return Object.fromEntries(
    plan.tree.delegates.map((site): [string, Usage] => {
      const { methodId, target } = partsOf(plan, site);
      if (target.kind === "closure") return [methodId, closureUsage(target, reachOf(site))];
      if (target.kind === "instance") return [methodId, instanceUsage(reachOf(site))];
      return [methodId, target.kind === "foreign" || {}];
    }),
  );
}

function closureUsage<N>({ fields }: ClosureClass<N>, reach: Reach<N>): Usage {
  return Object.fromEntries(
    fields
      .filter((field) => reach.usesField(field))
      .map((field): [string, Usage] => {
        if (field.kind === "parent") return [field.name, closureUsage(field.parent, reach)];
        return [field.name, field.kind === "this" ? instanceUsage(reach) : true];
      }),
  );
}

function instanceUsage<N>({ usesAllOfThis, uses }: Reach<N>): Usage {
  if (usesAllOfThis) return true;
  const members = [...uses.keys()].filter((used) => used.kind === "field" && !used.isStatic);
  return Object.fromEntries(members.map(({ name }) => [name, true]));
}
