import { createTypeScriptCompiler } from "../../compiler/typescript/index.ts";
import { serveCompiler } from "./serve-compiler.ts";

serveCompiler(createTypeScriptCompiler());
