import { createCSharpCompiler } from "../../compiler/csharp/index.ts";
import { fetchCSharpParserFiles } from "./csharp-parser-files.ts";
import { serveCompiler } from "./serve-compiler.ts";

serveCompiler(fetchCSharpParserFiles().then(createCSharpCompiler));
