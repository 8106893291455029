import type { Compiler } from "../compiler.ts";
import { createEditorHelp } from "./language/editor-help.ts";
import { Snippet } from "./snippet.ts";

export function createTypeScriptCompiler(): Compiler {
  const help = createEditorHelp();
  let latest = new Snippet("");

  function open(source: string): Snippet {
    if (latest.source !== source) latest = new Snippet(source);
    return latest;
  }

  return {
    inspect: (source, options) => open(source).inspect(options),
    check: (source) => open(source).check(),
    compile: (source, options) => open(source).compile(options),
    lower: (source, options) => open(source).lower(options),
    fixCandidates: (source, options, warnings) => open(source).fixCandidates(options, warnings),
    complete: help.complete,
    hover: help.hover,
  };
}
