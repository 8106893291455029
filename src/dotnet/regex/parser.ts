import { isWordChar, literal, readClass, readEscapedChar, readShorthand } from "./char-classes.ts";
import { Scanner } from "./scanner.ts";
import { type Pattern, type PositionTest, type Quantifier, RegexOptions } from "./syntax.ts";

const { IgnoreCase, Multiline, ExplicitCapture, Singleline, IgnorePatternWhitespace } = RegexOptions;

const INLINE_OPTIONS: Record<string, number> = {
  i: IgnoreCase,
  m: Multiline,
  n: ExplicitCapture,
  s: Singleline,
  x: IgnorePatternWhitespace,
};

const QUANTIFIER = /[*+?]|\{(\d+)(?:,(\d*))?\}/y;
const NEWLINE = 10;

/** The zero-width joiners count as letters here. */
function isInWord(text: string, position: number): boolean {
  const code = text.charCodeAt(position);
  return code === 0x200c || code === 0x200d || (!Number.isNaN(code) && isWordChar(code));
}

const ANCHORS: Record<string, PositionTest> = {
  A: (_, at) => at === 0,
  G: (_, at, start) => at === start,
  z: (text, at) => at === text.length,
  Z: (text, at) => at === text.length || (at === text.length - 1 && text[at] === "\n"),
  b: (text, at) => isInWord(text, at - 1) !== isInWord(text, at),
  B: (text, at) => isInWord(text, at - 1) === isInWord(text, at),
  "^": (text, at) => at === 0 || text[at - 1] === "\n",
  $: (text, at) => at === text.length || text[at] === "\n",
};

class Parser extends Scanner {
  #options: number;
  /** Every group's name, by number. Unknown in the first of the two passes. */
  readonly #known: readonly string[] | undefined;
  readonly #numbered = ["0"];
  readonly #named = new Set<string>();

  constructor(text: string, options: number, known?: readonly string[]) {
    super(text);
    this.#options = options;
    this.#known = known;
  }

  parse(): ParsedPattern {
    const pattern = this.#choice();
    if (this.take(/\)/y)) throw this.invalid("Too many )'s.");
    return { pattern, groupNames: [...this.#numbered, ...this.#named] };
  }

  #has(option: number): boolean {
    return (this.#options & option) !== 0;
  }

  #choice(): Pattern {
    const parts = [this.#sequence()];
    while (this.take(/\|/y)) parts.push(this.#sequence());
    return parts.length === 1 ? parts[0] : { kind: "choice", parts };
  }

  #sequence(): Pattern {
    const parts: Pattern[] = [];
    let follows = "nothing";
    for (this.#skipComments(); !this.atEnd && !"|)".includes(this.peek()!); this.#skipComments()) {
      const start = this.position;
      const quantifier = this.#quantifier();
      if (!quantifier) {
        const atom = this.#atom();
        if (atom) parts.push(atom);
        follows = atom ? "atom" : "nothing";
      } else if (follows === "atom") {
        parts.push({ kind: "repeat", body: parts.pop()!, ...quantifier });
        follows = "quantifier";
      } else {
        this.position = start;
        const symbol = this.next();
        throw this.invalid(
          follows === "nothing"
            ? `Quantifier '${symbol}' following nothing.`
            : `Nested quantifier '${symbol}'.`,
        );
      }
    }
    return parts.length === 1 ? parts[0] : { kind: "sequence", parts };
  }

  #skipComments(): void {
    this.take(
      this.#has(IgnorePatternWhitespace) ? /(?:[\t\n\f\r ]|#[^\n]*|\(\?#[^)]*\))*/y : /(?:\(\?#[^)]*\))*/y,
    );
    if (this.take(/\(\?#[^]*/y)) throw this.invalid("Unterminated (?#...) comment.");
  }

  #quantifier(): Quantifier | undefined {
    const [symbol, least, most = least] = this.take(QUANTIFIER) ?? [];
    if (!symbol) return undefined;
    const min = Number(least ?? symbol === "+");
    const max = symbol === "?" ? 1 : most ? Number(most) : Infinity;
    this.#skipComments();
    const isLazy = this.take(/\?/y) !== null;
    if (min > max) throw this.invalid("Illegal {x,y} with x > y.");
    return { min, max, isLazy };
  }

  /** Undefined for `(?i)`, which only sets options. */
  #atom(): Pattern | undefined {
    const symbol = this.next();
    const ignoresCase = this.#has(IgnoreCase);
    switch (symbol) {
      case "(":
        return this.#group();
      case "[":
        return { kind: "char", test: readClass(this, ignoresCase) };
      case "\\":
        return this.#escape(ignoresCase);
      case ".":
        return { kind: "char", test: this.#has(Singleline) ? () => true : (code) => code !== NEWLINE };
      case "^":
      case "$":
        return { kind: "anchor", test: ANCHORS[this.#has(Multiline) ? symbol : symbol === "^" ? "A" : "Z"] };
      default:
        return { kind: "char", test: literal(symbol.charCodeAt(0), ignoresCase) };
    }
  }

  #escape(ignoresCase: boolean): Pattern {
    if (this.atEnd) throw this.invalid("Illegal \\ at end of pattern.");
    const [anchor] = this.take(/[AGzZbB]/y) ?? [];
    if (anchor) return { kind: "anchor", test: ANCHORS[anchor] };
    const group = this.#referencedGroup();
    if (group !== undefined) return { kind: "reference", group, ignoresCase };
    return {
      kind: "char",
      test: readShorthand(this, ignoresCase) ?? literal(readEscapedChar(this), ignoresCase),
    };
  }

  #referencedGroup(): number | undefined {
    const start = this.position;
    const [found, digits, bracketed, quoted] =
      this.take(/([1-9]\d*)|k?<([\p{L}\d_]+)>|k?'([\p{L}\d_]+)'/uy) ?? [];
    if (!found) {
      if (this.peek() === "k") throw this.invalid("Malformed \\k<...> named back reference.");
      return undefined;
    }
    const name = digits ?? bracketed ?? quoted;
    const group = this.#known ? groupNumber(this.#known, name) : 0;
    if (group >= 0) return group;
    if (digits?.length > 1) {
      // It is an octal escape.
      this.position = start;
      return undefined;
    }
    throw this.invalid(
      `Reference to undefined group ${/^\d+$/.test(name) ? `number ${name}` : `name '${name}'`}.`,
    );
  }

  #group(): Pattern | undefined {
    if (!this.take(/\?(?!\))/y)) return this.#has(ExplicitCapture) ? this.#body() : this.#capture();
    if (this.take(/>/y)) return { kind: "atomic", body: this.#body() };
    const [look] = this.take(/<?[=!]/y) ?? [];
    if (look)
      return { kind: "look", isBehind: look[0] === "<", isNegative: look.endsWith("!"), body: this.#body() };
    const [, bracketed, name = bracketed] =
      this.take(/<([\p{L}_][\p{L}\d_]*)>|'([\p{L}_][\p{L}\d_]*)'/uy) ?? [];
    if (name) return this.#capture(name);
    // Conditionals, balancing groups and groups that choose their number.
    const [rare] = this.take(/[<'(][^>')]*.?/y) ?? [];
    if (rare) throw this.unsupported(`(?${rare}`);

    const options = this.#inlineOptions();
    if (this.take(/:/y)) return this.#body(options);
    if (this.atEnd || this.next() !== ")") throw this.invalid("Unrecognized grouping construct.");
    this.#options = options;
    return undefined;
  }

  #inlineOptions(): number {
    let options = this.#options;
    let turnsOn = true;
    for (const letter of this.take(/[imnsx+-]*/iy)![0].toLowerCase()) {
      if (letter === "+" || letter === "-") turnsOn = letter === "+";
      else options = turnsOn ? options | INLINE_OPTIONS[letter] : options & ~INLINE_OPTIONS[letter];
    }
    return options;
  }

  #capture(name?: string): Pattern {
    if (name) this.#named.add(name);
    const group = name
      ? (this.#known?.indexOf(name) ?? 0)
      : this.#numbered.push(`${this.#numbered.length}`) - 1;
    return { kind: "capture", group, body: this.#body() };
  }

  #body(options = this.#options): Pattern {
    const outer = this.#options;
    this.#options = options;
    const body = this.#choice();
    if (!this.take(/\)/y)) throw this.invalid("Not enough )'s.");
    this.#options = outer;
    return body;
  }
}

export interface ParsedPattern {
  readonly pattern: Pattern;
  /** By number: named groups come after all the others. */
  readonly groupNames: readonly string[];
}

/** By name or by digits. Negative when there is no such group. */
export function groupNumber(groupNames: readonly string[], name: string): number {
  if (!/^\d+$/.test(name)) return groupNames.indexOf(name);
  return Number(name) < groupNames.length ? Number(name) : -1;
}

export function parsePattern(text: string, options: number): ParsedPattern {
  const { groupNames } = new Parser(text, options).parse();
  return new Parser(text, options, groupNames).parse();
}
