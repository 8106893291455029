import type { CompileOptions } from "../../compiler.ts";
import type { Inspection } from "../../inspection.ts";
import { inspectPlan } from "../../warnings/inspect-plan.ts";
import type { SyntaxTree } from "../syntax/parser.ts";
import { analyzeCSharp } from "./analyze.ts";

export function inspectCSharp(syntax: SyntaxTree, options: CompileOptions): Inspection {
  const { delegates, warnings } = inspectPlan(analyzeCSharp(syntax, options.build).plan, options);
  const parsed = syntax.errors.length === 0;
  return { parsed, delegates, diagnostics: parsed ? warnings : syntax.errors };
}
