import ts from "typescript";
import {
  COMMON_FILES,
  COMPILER_OPTIONS,
  DECLARATIONS,
  resolveModules,
  ROOT_FILES,
  SNIPPET_PATH,
} from "./project.ts";
import { mayUseRareNames } from "./rare-names.ts";

export interface SnippetProgram {
  readonly file: ts.SourceFile;
  readonly program: ts.Program;
}

const parsedDeclarations = new Map<string, ts.SourceFile>();

/** Doc comments are most of the library's text and only the editor's help needs them, so they are skipped. */
export function createSnippetProgram(source: string): SnippetProgram {
  const host: ts.CompilerHost = {
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    getSourceFile: (path, options) =>
      path === SNIPPET_PATH ? ts.createSourceFile(path, source, options, true) : declaration(path, options),
    resolveModuleNameLiterals: resolveModules,
    fileExists: (path) => DECLARATIONS.has(path),
    readFile: (path) => DECLARATIONS.get(path),
    writeFile: () => undefined,
    getDefaultLibFileName: () => ROOT_FILES[0],
    getCurrentDirectory: () => "/",
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
  };
  const program = ts.createProgram(
    mayUseRareNames(source) ? ROOT_FILES : COMMON_FILES,
    COMPILER_OPTIONS,
    host,
  );
  return { program, file: program.getSourceFile(SNIPPET_PATH)! };
}

function declaration(
  path: string,
  options: ts.ScriptTarget | ts.CreateSourceFileOptions,
): ts.SourceFile | undefined {
  const text = DECLARATIONS.get(path);
  if (text !== undefined && !parsedDeclarations.has(path))
    parsedDeclarations.set(path, ts.createSourceFile(path, text, options));
  return parsedDeclarations.get(path);
}
