import ts from "typescript";
import type { Problem } from "../../../core/problem.ts";
import { rangesIn, type RangeMaker, type SourceRange } from "../../../core/source-range.ts";
import { SPARK_MODULE } from "../language/project.ts";
import { typescriptProblems } from "../problems.ts";

/** Places nodes in the source, and collects the reasons why the snippet cannot run. */
export class Reporter {
  readonly problems: Problem[] = [];
  readonly range: RangeMaker;
  private readonly file: ts.SourceFile;

  constructor(file: ts.SourceFile) {
    this.file = file;
    this.range = rangesIn(file.text);
  }

  rangeOf(node: ts.Node): SourceRange {
    return this.range(node.getStart(this.file), node.end);
  }

  unsupported(node: ts.Node, construct: string): void {
    this.problems.push(typescriptProblems.create("typescript-unsupported", { construct }, this.at(node)));
  }

  badImport(node: ts.Node, name: string, nearest: string | null = null): void {
    this.problems.push(
      nearest
        ? typescriptProblems.create("unknown-api-name", { owner: SPARK_MODULE, name, nearest }, this.at(node))
        : typescriptProblems.create("typescript-import", { name }, this.at(node)),
    );
  }

  syntaxError(node: ts.Node, text: string): void {
    this.problems.push(typescriptProblems.create("typescript-syntax", { text }, this.at(node)));
  }

  fromDiagnostic(code: "typescript-syntax" | "typescript-type", diagnostic: ts.Diagnostic): Problem {
    const { start = 0, length = 0, messageText } = diagnostic;
    const values = { text: ts.flattenDiagnosticMessageText(messageText, "\n"), number: diagnostic.code };
    return typescriptProblems.create(code, values, { range: this.range(start, start + length) });
  }

  private at(node: ts.Node): { range: SourceRange } {
    return { range: this.rangeOf(node) };
  }
}
