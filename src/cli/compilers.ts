import { readFile } from "node:fs/promises";
import type { Compiler } from "../compiler/compiler.ts";
import type { Language } from "../core/settings.ts";
import { WASM_FILES, wasmLocation } from "./installation.ts";

const compilers = new Map<Language, Promise<Compiler>>();

async function loadCompiler(language: Language): Promise<Compiler> {
  if (language === "typescript")
    return (await import("../compiler/typescript/index.ts")).createTypeScriptCompiler();
  const [{ createCSharpCompiler }, runtimeWasm, grammarWasm] = await Promise.all([
    import("../compiler/csharp/index.ts"),
    readFile(wasmLocation(WASM_FILES.runtime)),
    readFile(wasmLocation(WASM_FILES.grammar)),
  ]);
  return createCSharpCompiler({ runtimeWasm, grammarWasm });
}

export function compilerFor(language: Language): Promise<Compiler> {
  const compiler = compilers.get(language) ?? loadCompiler(language);
  compilers.set(language, compiler);
  return compiler;
}
