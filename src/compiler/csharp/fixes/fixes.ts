import type { Problem } from "../../../core/problem.ts";
import type { CompileOptions, Fix } from "../../compiler.ts";
import { fixCandidates, type Repairs, type Ways } from "../../fixes/candidates.ts";
import { verifiedFixes } from "../../fixes/verified-fixes.ts";
import { analyzeCSharp } from "../scopes/analyze.ts";
import { inspectCSharp } from "../scopes/inspect.ts";
import type { CSharpParser } from "../syntax/parser.ts";
import type { SyntaxNode } from "../syntax/syntax-node.ts";
import { broadcastLocals } from "./broadcast.ts";
import { copiesOfFields } from "./copy-field.ts";
import { declareFunctions } from "./declare-function.ts";
import { ownScope } from "./own-scope.ts";
import { placeBefore, type Local } from "./placement.ts";
import { udfSiteOf, type UdfSite } from "./udf-site.ts";

export function fixCSharp(
  parser: CSharpParser,
  source: string,
  options: CompileOptions,
  measured: readonly Problem[] = [],
): Fix[] {
  const syntax = parser.parse(source, options.build);
  const inspection = inspectCSharp(syntax, options);
  if (!inspection.parsed) return [];
  const { plan, survey } = analyzeCSharp(syntax, options.build);
  const candidates = fixCandidates(plan, [...measured, ...inspection.diagnostics], (site) =>
    repairsOf(udfSiteOf(survey, site)),
  );
  return verifiedFixes(source, candidates, (text) =>
    text === source ? inspection : inspectCSharp(parser.parse(text, options.build), options),
  );
}

function repairsOf(udf: UdfSite): Repairs<SyntaxNode> {
  const placed = (locals: readonly Local[]): Ways =>
    locals.length === 0 ? [] : [placeBefore(udf, locals), ownScope(udf, locals)];
  return {
    ownScope: () => [ownScope(udf)],
    broadcast: (name) => placed(broadcastLocals(udf, name)),
    copyFields() {
      const copies = copiesOfFields(udf);
      return { names: copies.map(({ field }) => field.label), ways: placed(copies) };
    },
    declareFunctions(closure) {
      const declared = declareFunctions(udf.survey, closure);
      return { names: declared.map(({ name }) => name), ways: [declared.map(({ edit }) => edit)] };
    },
  };
}
