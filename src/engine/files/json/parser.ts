import { LIMITS } from "../../../core/limits.ts";

/** A number as written: `JSON.parse` would lose a long's digits, and that 1.0 is no integer. */
export class JsonNumber {
  readonly text: string;
  readonly integral: boolean;

  constructor(text: string) {
    this.text = text;
    this.integral = !/[.eEIN]/.test(text);
  }
}

export type JsonValue = null | boolean | string | JsonNumber | JsonValue[] | Map<string, JsonValue>;

/** Spark's options for what Jackson accepts beyond standard JSON, with their defaults. */
export const DEFAULT_LENIENCY = {
  allowComments: false,
  allowUnquotedFieldNames: false,
  allowSingleQuotes: true,
  allowNumericLeadingZeros: false,
  allowNonNumericNumbers: true,
  allowBackslashEscapingAnyCharacter: false,
  allowUnquotedControlChars: false,
};
export type Leniency = typeof DEFAULT_LENIENCY;

export type ParsedJson =
  | { readonly value: JsonValue; readonly end: number; readonly repeatedKey: string | null }
  | { readonly faultAt: number };

const NUMBER = /-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
const NON_NUMBER = /NaN|[-+]?Infinity|[-+]INF/y;
const KEYWORD = /(?:true|false|null)(?![\w$])/y;
const BARE_NAME = /[\p{L}\p{N}_$@#*+-]+/uy;
const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?\*\//y;
const CODE_UNIT = /u[\da-fA-F]{4}/y;
const ESCAPES = new Map(
  Object.entries({ b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", '"': '"', "\\": "\\", "/": "/" }),
);
/** Thrown as a constant: a file may have a million bad lines, and each new Error records a stack. */
const FAULT = new SyntaxError("Malformed JSON");

class Parser {
  position = 0;
  repeatedKey: string | null = null;
  readonly #text: string;
  readonly #leniency: Leniency;

  constructor(text: string, leniency: Leniency) {
    this.#text = text;
    this.#leniency = leniency;
  }

  skipSpace(): void {
    for (;;) {
      const code = this.#text.charCodeAt(this.position);
      if (code === 32 || code === 9 || code === 10 || code === 13) this.position++;
      else if (!this.#leniency.allowComments || this.#match(COMMENT) === null) return;
    }
  }

  value(depth: number): JsonValue {
    if (depth > LIMITS.sourceNesting) throw FAULT;
    if (this.#take("{")) return this.#object(depth);
    if (this.#take("[")) return this.#array(depth);
    if (this.#atQuote()) return this.#string();
    const number =
      this.#match(NUMBER) ?? (this.#leniency.allowNonNumericNumbers ? this.#match(NON_NUMBER) : null);
    if (number !== null) {
      if (/^-?0\d/.test(number) && !this.#leniency.allowNumericLeadingZeros) throw FAULT;
      return new JsonNumber(number.replace("INF", "Infinity"));
    }
    const keyword = this.#match(KEYWORD);
    if (keyword === null) throw FAULT;
    return keyword === "null" ? null : keyword === "true";
  }

  #match(pattern: RegExp): string | null {
    const start = (pattern.lastIndex = this.position);
    return pattern.test(this.#text) ? this.#text.slice(start, (this.position = pattern.lastIndex)) : null;
  }

  #take(character: string): boolean {
    this.skipSpace();
    if (this.#text[this.position] !== character) return false;
    this.position++;
    return true;
  }

  #atQuote(): boolean {
    const character = this.#text[this.position];
    return character === '"' || (character === "'" && this.#leniency.allowSingleQuotes);
  }

  #object(depth: number): JsonValue {
    const members = new Map<string, JsonValue>();
    if (this.#take("}")) return members;
    do {
      this.skipSpace();
      const bare = this.#leniency.allowUnquotedFieldNames ? this.#match(BARE_NAME) : null;
      const key = bare ?? (this.#atQuote() ? this.#string() : null);
      if (key === null || !this.#take(":")) throw FAULT;
      if (members.has(key)) this.repeatedKey = key;
      members.set(key, this.value(depth + 1));
    } while (this.#take(","));
    if (!this.#take("}")) throw FAULT;
    return members;
  }

  #array(depth: number): JsonValue {
    const elements: JsonValue[] = [];
    if (this.#take("]")) return elements;
    do elements.push(this.value(depth + 1));
    while (this.#take(","));
    if (!this.#take("]")) throw FAULT;
    return elements;
  }

  #string(): string {
    const text = this.#text;
    const quote = text[this.position++];
    let value = "";
    let copied = this.position;
    while (this.position < text.length) {
      const character = text[this.position++];
      if (character === quote) return value + text.slice(copied, this.position - 1);
      if (character < " " && !this.#leniency.allowUnquotedControlChars) break;
      if (character === "\\") {
        value += text.slice(copied, this.position - 1) + this.#escaped();
        copied = this.position;
      }
    }
    throw FAULT;
  }

  #escaped(): string {
    const unit = this.#match(CODE_UNIT);
    if (unit !== null) return String.fromCharCode(parseInt(unit.slice(1), 16));
    const character = this.#text.charAt(this.position++);
    const { allowBackslashEscapingAnyCharacter, allowSingleQuotes } = this.#leniency;
    const standsForItself = allowBackslashEscapingAnyCharacter || (character === "'" && allowSingleQuotes);
    const escaped = ESCAPES.get(character) ?? (standsForItself && character !== "u" ? character : null);
    if (escaped === null) throw FAULT;
    return escaped;
  }
}

/** Reads the first value of `text`, as Spark does; `end` is where anything further begins. Null for no value. */
export function parseJson(text: string, leniency: Leniency): ParsedJson | null {
  const parser = new Parser(text, leniency);
  try {
    parser.skipSpace();
    if (parser.position === text.length) return null;
    const value = parser.value(0);
    parser.skipSpace();
    return { value, end: parser.position, repeatedKey: parser.repeatedKey };
  } catch (error) {
    if (error !== FAULT) throw error;
    return { faultAt: parser.position };
  }
}
