import ts from "typescript";
import generated from "virtual:snippet-declarations";
import globals from "./globals.snippet.ts?raw";

export const SNIPPET_PATH = "/snippet.ts";
export const SPARK_MODULE = "spark";
const SPARK_PATH = "/src/spark/index.d.ts";

export const DECLARATIONS: ReadonlyMap<string, string> = new Map([
  ...Object.entries(generated),
  ["/globals.d.ts", globals],
]);

export const COMMON_FILES = ["/lib.d.ts", "/globals.d.ts", SNIPPET_PATH];
export const ROOT_FILES = COMMON_FILES.toSpliced(1, 0, "/lib.rare.d.ts");

export const COMPILER_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  strict: true,
  allowImportingTsExtensions: true,
  noEmit: true,
  noLib: true,
  skipLibCheck: true,
  types: [],
};

/** A snippet can import `spark` alone; the declarations import each other by relative path. */
export function resolveModules(
  literals: readonly ts.StringLiteralLike[],
  importer: string,
): ts.ResolvedModuleWithFailedLookupLocations[] {
  return literals.map(({ text }) => {
    const path = importer === SNIPPET_PATH ? snippetImport(text) : declarationImport(text, importer);
    const found = path !== undefined && DECLARATIONS.has(path);
    return { resolvedModule: found ? { resolvedFileName: path, extension: ts.Extension.Dts } : undefined };
  });
}

function snippetImport(specifier: string): string | undefined {
  return specifier === SPARK_MODULE ? SPARK_PATH : undefined;
}

function declarationImport(specifier: string, importer: string): string {
  return new URL(specifier, `file://${importer}`).pathname.replace(/\.ts$/, ".d.ts");
}

/** Where a symbol is declared: in the `spark` module, in the standard library, or in the snippet. */
export function originOf(symbol: ts.Symbol | undefined): "spark" | "library" | "snippet" | null {
  const path = symbol?.declarations?.[0]?.getSourceFile().fileName;
  if (path === undefined) return null;
  if (path === SNIPPET_PATH) return "snippet";
  return ROOT_FILES.includes(path) ? "library" : "spark";
}
