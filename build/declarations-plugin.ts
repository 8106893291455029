import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import { isolatedDeclarationSync } from "rolldown/experimental";
import type { Plugin } from "vite";
import { RARE_NAMES } from "../src/compiler/typescript/language/rare-names.ts";

const MODULE_ID = "virtual:snippet-declarations";
const PROJECT_ROOT = fileURLToPath(new URL("..", import.meta.url));
const SPARK_ENTRY = "src/spark/index.ts";
const STANDARD_LIBRARY = "es2023";
/** One top-level declaration of a rare name, with its doc comment. Only its last line starts with a brace. */
const RARE_DECLARATION = new RegExp(
  String.raw`^(?:/\*\*(?:(?!\*/)[^])*\*/\s*)?(?:interface|declare \w+) (?:${RARE_NAMES.source})(?:Constructor)?\b(?:.*;|[^]*?^\})`,
  "gm",
);

export interface SparkDeclarations {
  /** By path from the project's root, each starting with a slash. */
  readonly files: Record<string, string>;
  /** Exports whose type cannot be read from their own file. Snippets would see them as `any`. */
  readonly errors: string[];
}

/** Serves the declarations that snippets are checked against: the standard library's and the `spark` module's. */
export function declarationsPlugin(): Plugin {
  return {
    name: "snippet-declarations",
    resolveId: (id) => (id === MODULE_ID ? `\0${MODULE_ID}` : null),
    load(id) {
      if (id !== `\0${MODULE_ID}`) return null;
      const files = { ...standardLibrary(), ...sparkDeclarations().files };
      return { code: `export default ${JSON.stringify(files)};`, map: { mappings: "" } };
    },
  };
}

/** Follows only the imports that public signatures need, so the engine's insides stay out. */
export function sparkDeclarations(): SparkDeclarations {
  const result: SparkDeclarations = { files: {}, errors: [] };
  const paths = new Set([SPARK_ENTRY]);
  for (const path of paths) {
    const source = readFileSync(PROJECT_ROOT + path, "utf8");
    const { code, errors } = isolatedDeclarationSync(path, source, { stripInternal: true });
    result.files[`/${path.replace(/\.ts$/, ".d.ts")}`] = code;
    result.errors.push(...errors.map((error) => `${path}: ${error.codeframe ?? error.message}`));
    for (const [, specifier] of code.matchAll(/(?:from |import\()"(\.[^"]+\.ts)"/g))
      paths.add(posix.join(posix.dirname(path), specifier));
  }
  return result;
}

/** TypeScript's library files as two, in its own order, under one licence notice and without indentation. */
function standardLibrary(): Record<string, string> {
  const { resolve } = createRequire(import.meta.url);
  const notice = /^\/\*![^]*?\*\//;
  const reference = /^\/\/\/ <reference lib="(.+?)" \/>/gm;
  const read = (name: string): string => readFileSync(resolve(`typescript/lib/lib.${name}.d.ts`), "utf8");
  const parts = new Map<string, string>();
  const add = (name: string): void => {
    if (parts.has(name)) return;
    const text = read(name);
    for (const [, needed] of text.matchAll(reference)) add(needed);
    parts.set(name, text.replace(notice, "").replace(/^\/\/\/.*/gm, ""));
  };
  add(STANDARD_LIBRARY);
  const whole = [notice.exec(read("es5"))?.[0], ...parts.values()].join("\n");
  const compact = (text: string): string => text.replace(/\s*\n\s*/g, "\n");
  return {
    "/lib.d.ts": compact(whole.replace(RARE_DECLARATION, "")),
    "/lib.rare.d.ts": compact(whole.match(RARE_DECLARATION)!.join("\n")),
  };
}
