import type { Problem } from "../../core/problem.ts";
import type { Fix } from "../compiler.ts";
import type { Inspection } from "../inspection.ts";
import { applyEdits } from "./edits.ts";

/** Each candidate costs an inspection, so a source full of warnings gets its fixes a batch at a time. */
const MOST_CANDIDATES = 40;
/** The next edit waits for those inspections, so a long source gets fewer. */
const MOST_CHARACTERS = 120_000;

/**
 * Keeps the candidates after which the source still parses, their warning is gone and no other has come.
 * Of several for one warning and of one kind, the first that works is kept.
 */
export function verifiedFixes(
  source: string,
  candidates: readonly Fix[],
  inspect: (source: string) => Inspection,
): Fix[] {
  if (candidates.length === 0) return [];
  const before = inspect(source);
  const most = Math.min(MOST_CANDIDATES, Math.ceil(MOST_CHARACTERS / source.length));
  const outcomes = new Map<string, Inspection>();
  const fixes: Fix[] = [];
  for (const fix of candidates) {
    if (fixes.some(({ kind, warning }) => kind === fix.kind && warning === fix.warning)) continue;
    const fixed = applyEdits(source, fix.edits);
    if (!outcomes.has(fixed) && outcomes.size === most) break;
    const after = outcomes.get(fixed) ?? inspect(fixed);
    outcomes.set(fixed, after);
    if (removes(fix.warning, before, after)) fixes.push(fix);
  }
  return fixes;
}

function removes(warning: Problem, before: Inspection, after: Inspection): boolean {
  const growth = (matches: (problem: Problem) => boolean): number =>
    after.diagnostics.filter(matches).length - before.diagnostics.filter(matches).length;
  const udfCount = ({ delegates }: Inspection): number => delegates.filter(({ udf }) => udf).length;
  const codes = new Set(after.diagnostics.map(({ code }) => code));
  return (
    after.parsed &&
    udfCount(after) === udfCount(before) &&
    // A label can be an excerpt that the fix rewrites, so the warnings of this code must be fewer as well.
    growth(({ code }) => code === warning.code) < 0 &&
    growth(({ code, values }) => code === warning.code && values.udf === warning.values.udf) < 0 &&
    [...codes].every((code) => growth((problem) => problem.code === code) <= 0)
  );
}
