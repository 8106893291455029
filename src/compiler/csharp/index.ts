import type { Compiler } from "../compiler.ts";
import { fixCSharp } from "./fixes/fixes.ts";
import { lowerCSharp } from "./lowered/lower.ts";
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
    lower: (source, { build }) => lowerCSharp(parser.parse(source, build), build),
    fixes: (source, options) => fixCSharp(parser, source, options),
    complete: () => [],
    hover: () => null,
  };
}
