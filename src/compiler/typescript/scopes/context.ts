import type ts from "typescript";
import type { Reporter } from "../syntax/reporter.ts";
import type { Resolution } from "./lexical.ts";

/** What is known of a snippet once its names are resolved. */
export interface Resolved extends Resolution {
  readonly file: ts.SourceFile;
  readonly checker: ts.TypeChecker;
  readonly reporter: Reporter;
}
