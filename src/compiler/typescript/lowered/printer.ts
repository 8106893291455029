import ts from "typescript";
import { code, copyOf, joined, type Code } from "../syntax/code.ts";
import { INDENT, indentOf, reindented } from "../syntax/layout.ts";

/** Prints source text at a new indentation, keeping its comments and its line breaks. */
export class Printer {
  /** The indentation of the statement being printed, here and in the source. */
  private indent = "";
  private sourceIndent = "";
  private readonly file: ts.SourceFile;

  constructor(file: ts.SourceFile) {
    this.file = file;
  }

  copy(node: ts.Node, rewrite: (child: ts.Node) => Code): Code {
    return copyOf(node, rewrite, { between: (text) => reindented(text, this.sourceIndent, this.indent) });
  }

  /** Several statements that stand for one. */
  lines(lines: readonly Code[]): Code {
    return joined(lines, `\n${this.indent}`);
  }

  /** Several statements that stand for `statement`, in braces where only one may stand. */
  replacing(statement: ts.Node, fill: () => readonly Code[]): Code {
    return "statements" in statement.parent ? this.lines(fill()) : this.braces(fill);
  }

  /** Braces around the lines that `fill` gives. An empty string is a blank line. */
  braces(fill: () => readonly Code[]): Code {
    const outer = this.indent;
    const inner = outer + INDENT;
    this.indent = inner;
    const lines = fill().filter((line, index, all) => line !== "" || (all[index + 1] ?? "") !== "");
    if (lines[0] === "") lines.shift();
    this.indent = outer;
    if (lines.length === 0) return "{}";
    return code`{${lines.map((line) => (line === "" ? "\n" : [`\n${inner}`, line]))}\n${outer}}`;
  }

  /** Prints `node` as the start of a line of its own. */
  at(node: ts.Node, print: () => Code): Code {
    const outer = this.sourceIndent;
    this.sourceIndent = indentOf(node);
    const printed = print();
    this.sourceIndent = outer;
    return printed;
  }

  /** A line for each statement or member, with its comments. `print` gives null for one that moves elsewhere. */
  list<Item extends ts.Node>(items: readonly Item[], print: (item: Item) => Code | null): Code[] {
    const { text } = this.file;
    const comments = (ranges: readonly ts.CommentRange[] = []): string[] =>
      ranges.map(({ pos, end }) => reindented(text.slice(pos, end), this.sourceIndent, this.indent));
    return items.flatMap((item) => {
      const lines: Code[] = /\n\s*\n/.test(text.slice(item.pos, item.getStart())) ? [""] : [];
      this.at(item, () => {
        const printed = print(item);
        if (printed === null) return "";
        const trailing = comments(ts.getTrailingCommentRanges(text, item.end)).map(
          (comment) => ` ${comment}`,
        );
        lines.push(...comments(ts.getLeadingCommentRanges(text, item.pos)), [
          { node: item, code: printed },
          trailing,
        ]);
        return "";
      });
      return lines;
    });
  }
}
