import type { Plugin } from "vite";
import { declarationsPlugin } from "./declarations-plugin.ts";

/** What the compilers need from every build: the page's, its workers', the command's and the tests'. */
export function compilerPlugins(): Plugin[] {
  return [declarationsPlugin()];
}
