import type ts from "typescript";
import type { Problem } from "../../core/problem.ts";
import { createSnippetProgram } from "./language/program.ts";
import type { Resolved } from "./scopes/context.ts";
import { Model } from "./scopes/model.ts";
import { resolveNames } from "./scopes/resolver.ts";
import { refuseUnknownImports } from "./scopes/spark-names.ts";
import { markUdfs, type SparkHandover } from "./scopes/udf-calls.ts";
import { typescriptProblems } from "./problems.ts";
import { LIMITS } from "../../core/limits.ts";
import { findTooDeep } from "./syntax/nesting.ts";
import { Reporter } from "./syntax/reporter.ts";

/** All that is known of one source text, whatever the build and the runtime. */
export interface Analysis extends Resolved {
  readonly program: ts.Program;
  readonly model: Model;
  readonly handovers: readonly SparkHandover[];
  /** Errors that leave the closures in doubt. */
  readonly syntaxErrors: readonly Problem[];
  /** Valid TypeScript that the playground cannot run. */
  readonly refusals: readonly Problem[];
}

/** Throws a `ProblemError` for a source past the limits. */
export function analyze(source: string): Analysis {
  if (source.length > LIMITS.sourceCharacters)
    throw typescriptProblems.error("typescript-too-long", {
      size: source.length,
      limit: LIMITS.sourceCharacters,
    });
  const { program, file } = createSnippetProgram(source);
  const reporter = new Reporter(file);
  const tooDeep = findTooDeep(file);
  if (tooDeep) {
    const range = reporter.rangeOf(tooDeep);
    throw typescriptProblems.error("typescript-too-deep", { limit: LIMITS.sourceNesting }, { range });
  }
  const { main, scopes, bindings, uses, deadUses, calls } = resolveNames(file, reporter);
  const checker = program.getTypeChecker();
  const resolved = { file, reporter, checker, main, scopes, bindings, uses, deadUses, calls };
  refuseUnknownImports(resolved);
  const model = new Model(resolved);
  const handovers = markUdfs(resolved, model);

  const parseErrors = program
    .getSyntacticDiagnostics(file)
    .map((one) => reporter.fromDiagnostic("typescript-syntax", one));
  // What a broken parse makes of the code is no ground for further complaints.
  const problems = parseErrors.length > 0 ? parseErrors : reporter.problems;
  const syntaxErrors = problems.filter(({ code }) => code === "typescript-syntax");
  const refusals = problems.filter(({ code }) => code !== "typescript-syntax");
  return { ...resolved, program, model, handovers, syntaxErrors, refusals };
}
