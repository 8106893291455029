import type { Problem } from "../../core/problem.ts";
import type { ClosureClass, ClosurePlan } from "../closures/plan.ts";
import type { DelegateSite } from "../closures/scope-tree.ts";
import { partsOf } from "../closures/targets.ts";
import type { Fix, TextEdit } from "../compiler.ts";

/** Ways to make one kind of fix, the most readable first. Null or no edits: that way does not apply. */
export type Ways = readonly (readonly TextEdit[] | null)[];

/** What a language can do to one UDF without changing the program's meaning. */
export interface Repairs<N> {
  ownScope(): Ways;
  copyFields(): { readonly names: readonly string[]; readonly ways: Ways };
  declareFunctions(closure: ClosureClass<N>): { readonly names: readonly string[]; readonly ways: Ways };
  broadcast(name: string): Ways;
}

/** Only so many fixes are verified at a time, and each candidate costs a walk of the source's names. */
const MOST_WARNINGS = 60;

/** Edits that may remove a warning. Whether they do is for `verifiedFixes` to say. */
export function fixCandidates<N>(
  plan: ClosurePlan<N>,
  warnings: readonly Problem[],
  repairsOf: (site: DelegateSite<N>) => Repairs<N>,
): Fix[] {
  const udfs = plan.tree.delegates.filter(({ udfCalls }) => udfCalls.length > 0);
  return warnings.slice(0, MOST_WARNINGS).flatMap((warning) => {
    const { code, range, values } = warning;
    const site = udfs.find(
      (one) =>
        one.label === values.udf && range && one.range.start <= range.start && range.end <= one.range.end,
    );
    if (!site) return [];
    const repairs = repairsOf(site);
    const { methodId, target } = partsOf(plan, site);
    const fixes = (kind: Fix["kind"], { names, ways }: { names: readonly string[]; ways: Ways }): Fix[] =>
      ways.flatMap((edits) =>
        edits?.length ? { kind, subject: names.join(", "), methodId, warning, edits } : [],
      );
    const name = String(values.name);

    if (code === "large-capture") return fixes("broadcast", { names: [name], ways: repairs.broadcast(name) });
    if (code === "captured-this") return fixes("copy-field", repairs.copyFields());
    if (code !== "stowaway" && code !== "unserializable-capture") return [];
    const mayHoldFunctions = code !== "stowaway" && target.kind === "closure";
    return [
      ...(mayHoldFunctions ? fixes("declare-function", repairs.declareFunctions(target)) : []),
      ...fixes("own-scope", { names: [site.label], ways: repairs.ownScope() }),
      ...fixes("copy-field", repairs.copyFields()),
    ];
  });
}
