import { expose } from "comlink";
import type { Compiler } from "../../compiler/compiler.ts";

export interface CompilerHost {
  /** Rejects when something that the compiler needs cannot be fetched. */
  ready(): Promise<void>;
  readonly compiler: Compiler;
}

/** Listens at once, because a message that arrives before a worker listens is lost. */
export function serveCompiler(loading: Compiler | Promise<Compiler>): void {
  const host = {
    compiler: null as Compiler | null,
    async ready(): Promise<void> {
      host.compiler = await loading;
    },
  };
  expose(host);
}
