import type { Compiler } from "../compiler.ts";
import { inspectCSharp } from "./scopes/inspect.ts";
import { type CSharpParserFiles, loadCSharpParser } from "./syntax/parser.ts";

export async function createCSharpCompiler(files: CSharpParserFiles): Promise<Compiler> {
  const parser = await loadCSharpParser(files);
  const inspect: Compiler["inspect"] = (source, options) =>
    inspectCSharp(parser.parse(source, options.build), options);
  return {
    inspect,
    check: () => [],
    compile: (source, options) => ({ inspection: inspect(source, options), assembly: null, problems: [] }),
    lower: () => ({ text: "", links: [] }),
    fixes: () => [],
    complete: () => [],
    hover: () => null,
  };
}
