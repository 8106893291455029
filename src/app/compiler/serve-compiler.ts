import { expose } from "comlink";
import type { CompileOptions, Compiler, Fix } from "../../compiler/compiler.ts";
import { verifiedFixes } from "../../compiler/fixes/verified-fixes.ts";
import type { Problem } from "../../core/problem.ts";

export interface PageCompiler extends Compiler {
  /** Other calls are answered meanwhile. */
  fixes(source: string, options: CompileOptions, measured: readonly Problem[]): Promise<Fix[]>;
  /** The searches under way end with the fixes that they have so far. */
  abandonFixes(): void;
}

export interface CompilerHost {
  /** Rejects when something that the compiler needs cannot be fetched. */
  ready(): Promise<void>;
  readonly compiler: PageCompiler;
}

function withFixes(compiler: Compiler): PageCompiler {
  let abandonments = 0;
  return {
    ...compiler,
    abandonFixes: () => void abandonments++,
    fixes(source, options, measured) {
      const before = abandonments;
      const goOn = (): Promise<boolean> =>
        new Promise((done) => setTimeout(() => done(abandonments === before)));
      return verifiedFixes(compiler, source, options, { measured, goOn });
    },
  };
}

/** Listens at once, because a message that arrives before a worker listens is lost. */
export function serveCompiler(loading: Compiler | Promise<Compiler>): void {
  const host = {
    compiler: null as PageCompiler | null,
    async ready(): Promise<void> {
      host.compiler = withFixes(await loading);
    },
  };
  expose(host);
}
