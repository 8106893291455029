import { unsupportedArgument } from "../problems.ts";
import { type DotnetException, exception } from "../runtime/exception.ts";

/** A position in the text of a pattern. */
export class Scanner {
  readonly text: string;
  position = 0;

  constructor(text: string) {
    this.text = text;
  }

  get atEnd(): boolean {
    return this.position >= this.text.length;
  }

  peek(ahead = 0): string | undefined {
    return this.text[this.position + ahead];
  }

  next(): string {
    return this.text[this.position++];
  }

  /** Moves past `syntax`, a sticky expression, if it matches here. */
  take(syntax: RegExp): RegExpExecArray | null {
    syntax.lastIndex = this.position;
    const found = syntax.exec(this.text);
    if (found) this.position = syntax.lastIndex;
    return found;
  }

  invalid(reason: string): DotnetException {
    return exception(
      "RegexParseException",
      `Invalid pattern '${this.text}' at offset ${this.position}. ${reason}`,
    );
  }

  unsupported(construct: string): Error {
    return unsupportedArgument("Regex", construct);
  }
}
