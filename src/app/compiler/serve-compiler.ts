import { expose } from "comlink";
import type { CompileOptions, Compiler, Fix } from "../../compiler/compiler.ts";
import { verifiedFixes } from "../../compiler/fixes/verified-fixes.ts";
import type { Problem } from "../../core/problem.ts";

export interface PageCompiler extends Compiler {
  /** Other calls are answered meanwhile, and inspecting another source cuts it short. */
  fixes(source: string, options: CompileOptions, measured: readonly Problem[]): Promise<Fix[]>;
}

export interface CompilerHost {
  /** Rejects when something that the compiler needs cannot be fetched. */
  ready(): Promise<void>;
  readonly compiler: PageCompiler;
}

function withFixes(compiler: Compiler): PageCompiler {
  let inspected = "";
  return {
    ...compiler,
    inspect: (source, options) => compiler.inspect((inspected = source), options),
    fixes(source, options, measured) {
      inspected = source;
      const goOn = (): Promise<boolean> =>
        new Promise((done) => setTimeout(() => done(inspected === source)));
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
