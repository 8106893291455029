import type ts from "typescript";
import type { Problem } from "../../../core/problem.ts";
import type { ClosurePlan } from "../../closures/plan.ts";
import { partsOf } from "../../closures/targets.ts";
import type { Fix, TextEdit } from "../../compiler.ts";
import type { Analysis } from "../analysis.ts";
import { broadcastVariable } from "./broadcast.ts";
import { copyFields } from "./copy-field.ts";
import { declareFunctions } from "./declare-function.ts";
import { ownScope } from "./own-scope.ts";
import { udfSiteOf } from "./udf-site.ts";

/** Only so many fixes are verified at a time, and each candidate costs a walk of the snippet's names. */
const MOST_WARNINGS = 60;

/** Edits that keep the program's meaning and may remove a warning. Whether they do is for inspection to say. */
export function fixCandidates(
  analysis: Analysis,
  plan: ClosurePlan<ts.Node>,
  warnings: readonly Problem[],
): Fix[] {
  const udfs = plan.tree.delegates.filter(({ udfCalls }) => udfCalls.length > 0);
  return warnings.slice(0, MOST_WARNINGS).flatMap((warning) => {
    const { code, range, values } = warning;
    const site = udfs.find(
      (one) =>
        one.label === values.udf && range && one.range.start <= range.start && range.end <= one.range.end,
    );
    if (!site) return [];
    const udf = udfSiteOf(analysis, site);
    const { methodId, target } = partsOf(plan, site);
    const fixes = (kind: Fix["kind"], subject: string, ways: readonly TextEdit[][]): Fix[] =>
      ways.filter((edits) => edits.length > 0).map((edits) => ({ kind, subject, methodId, warning, edits }));
    const name = String(values.name);

    if (code === "large-capture") return fixes("broadcast", name, broadcastVariable(udf, name));
    if (code === "captured-this") return fixes("copy-field", name, copyFields(udf));
    if (code !== "stowaway" && code !== "unserializable-capture") return [];
    const declared =
      code !== "stowaway" && target.kind === "closure" ? declareFunctions(analysis, target) : null;
    return [
      ...(declared ? fixes("declare-function", declared.names.join(", "), [declared.edits]) : []),
      ...fixes("own-scope", site.label, ownScope(udf)),
      ...fixes("copy-field", site.label, copyFields(udf)),
    ];
  });
}
