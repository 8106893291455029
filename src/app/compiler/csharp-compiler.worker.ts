import grammarUrl from "tree-sitter-c-sharp/tree-sitter-c_sharp.wasm?url";
import runtimeUrl from "web-tree-sitter/web-tree-sitter.wasm?url";
import { createCSharpCompiler } from "../../compiler/csharp/index.ts";
import { serveCompiler } from "./serve-compiler.ts";

async function fetchBytes(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

serveCompiler(
  Promise.all([fetchBytes(runtimeUrl), fetchBytes(grammarUrl)]).then(([runtimeWasm, grammarWasm]) =>
    createCSharpCompiler({ runtimeWasm, grammarWasm }),
  ),
);
