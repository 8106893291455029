import type { Compilation, CompileOptions } from "../compiler.ts";
import type { Problem } from "../../core/problem.ts";
import type { Build } from "../../core/settings.ts";
import { bindProgram, type Program, unlessTooDeep } from "./program.ts";
import { inspectCSharp } from "./scopes/inspect.ts";
import type { SyntaxTree } from "./syntax/parser.ts";

type Checked = Pick<Program, "problems" | "assembly">;

function refused(problems: readonly Problem[]): Checked {
  return { problems, assembly: () => null };
}

/** The parser makes a tree for one build, so a check and the run after it bind once. */
const checked = new WeakMap<SyntaxTree, Checked>();

export function checkCSharp(syntax: SyntaxTree, build: Build): Checked {
  if (syntax.errors.length > 0) return refused(syntax.errors);
  if (!checked.has(syntax))
    checked.set(
      syntax,
      unlessTooDeep<Checked>(
        syntax,
        () => bindProgram(syntax, build),
        (problem) => refused([problem]),
      ),
    );
  return checked.get(syntax)!;
}

export function compileCSharp(syntax: SyntaxTree, options: CompileOptions): Compilation {
  const inspection = inspectCSharp(syntax, options);
  const { problems, assembly } = checkCSharp(syntax, options.build);
  return unlessTooDeep(
    syntax,
    () => ({ inspection, problems, assembly: assembly() }),
    (problem) => ({ inspection, problems: [problem], assembly: null }),
  );
}
