import { isWhiteSpace, lowerCode, tabulated, upperCode } from "../text/characters.ts";
import type { Scanner } from "./scanner.ts";
import type { CharTest } from "./syntax.ts";

const CATEGORY = /^(?:L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|S[mcko]?|Z[slp]?|C[cfson]?)$/;
const CONTROLS: Record<string, number> = { a: 7, b: 8, e: 27, f: 12, n: 10, r: 13, t: 9, v: 11 };

function matching(syntax: RegExp): CharTest {
  return tabulated((character) => syntax.test(character));
}

function negated(test: CharTest): CharTest {
  return (code) => !test(code);
}

export const isWordChar = matching(/[\p{L}\p{Mn}\p{Nd}\p{Pc}]/u);

const SHORTHANDS: Record<string, CharTest> = { d: matching(/\p{Nd}/u), s: isWhiteSpace, w: isWordChar };

export function literal(expected: number, ignoresCase: boolean): CharTest {
  const lower = lowerCode(expected);
  return ignoresCase ? (code) => lowerCode(code) === lower : (code) => code === expected;
}

function range(first: number, last: number, ignoresCase: boolean): CharTest {
  if (first === last) return literal(first, ignoresCase);
  const holds: CharTest = (code) => code >= first && code <= last;
  if (!ignoresCase) return holds;
  return (code) =>
    [code, lowerCode(code), upperCode(code)].some(
      (form) => holds(form) && lowerCode(form) === lowerCode(code),
    );
}

function readCategory(scanner: Scanner, ignoresCase: boolean): CharTest {
  if (scanner.peek(2) === undefined) throw scanner.invalid("Incomplete \\p{X} character escape.");
  if (scanner.next() !== "{") throw scanner.invalid("Malformed \\p{X} character escape.");
  const [name] = scanner.take(/[\w-]*/y)!;
  if (scanner.atEnd || scanner.next() !== "}") throw scanner.invalid("Incomplete \\p{X} character escape.");
  if (name.startsWith("Is")) throw scanner.unsupported(`\\p{${name}}`);
  if (!CATEGORY.test(name)) throw scanner.invalid(`Unknown property '${name}'.`);
  return matching(new RegExp(`\\p{${ignoresCase && /L[ult]/.test(name) ? "LC" : name}}`, "u"));
}

/** After a backslash: `\d`, `\p{L}` and their kin. */
export function readShorthand(scanner: Scanner, ignoresCase: boolean): CharTest | undefined {
  const [letter] = scanner.take(/[dswp]/iy) ?? [];
  if (!letter) return undefined;
  const test = SHORTHANDS[letter.toLowerCase()] ?? readCategory(scanner, ignoresCase);
  return letter === letter.toLowerCase() ? test : negated(test);
}

function readHexadecimal(scanner: Scanner, length: number): number {
  const digits = scanner.text.slice(scanner.position, scanner.position + length);
  const bad = digits.search(/[^\da-f]/i);
  if (digits.length === length) scanner.position += bad < 0 ? length : bad + 1;
  if (digits.length < length || bad >= 0)
    throw scanner.invalid("Insufficient or invalid hexadecimal digits.");
  return parseInt(digits, 16);
}

/** After a backslash: one character. */
export function readEscapedChar(scanner: Scanner): number {
  const [octal] = scanner.take(/[0-7]{1,3}/y) ?? [];
  if (octal) return parseInt(octal, 8) & 0xff;
  const letter = scanner.next();
  if (letter === "x" || letter === "u") return readHexadecimal(scanner, letter === "x" ? 2 : 4);
  if (letter === "c") {
    if (scanner.atEnd) throw scanner.invalid("Missing control character.");
    const control = scanner.next();
    if (!/[@-_a-z]/.test(control)) throw scanner.invalid("Unrecognized control character.");
    return control.charCodeAt(0) & 31;
  }
  if (letter in CONTROLS) return CONTROLS[letter];
  if (isWordChar(letter.charCodeAt(0))) throw scanner.invalid(`Unrecognized escape sequence \\${letter}.`);
  return letter.charCodeAt(0);
}

function readItem(scanner: Scanner, ignoresCase: boolean): CharTest | number {
  if (scanner.atEnd) throw scanner.invalid("Unterminated [] set.");
  const character = scanner.next();
  if (character !== "\\" || scanner.atEnd) return character.charCodeAt(0);
  return readShorthand(scanner, ignoresCase) ?? readEscapedChar(scanner);
}

function readRange(scanner: Scanner, ignoresCase: boolean): CharTest {
  const isEscapedHyphen = scanner.peek() === "\\" && scanner.peek(1) === "-";
  const first = readItem(scanner, ignoresCase);
  if (typeof first !== "number") return first;
  if (isEscapedHyphen || !scanner.take(/-(?=[^[\]])/y)) return literal(first, ignoresCase);
  const last = readItem(scanner, ignoresCase);
  if (typeof last !== "number")
    throw scanner.invalid(`Cannot include class \\${scanner.peek(-1)} in character range.`);
  if (last < first) throw scanner.invalid("[x-y] range in reverse order.");
  return range(first, last, ignoresCase);
}

/** After the opening bracket. */
export function readClass(scanner: Scanner, ignoresCase: boolean): CharTest {
  const isNegated = scanner.take(/\^/y) !== null;
  const members: CharTest[] = [];
  let subtracted: CharTest | undefined;
  do {
    if (members.length > 0 && scanner.take(/-\[/y)) {
      subtracted = readClass(scanner, ignoresCase);
      if (!scanner.atEnd && scanner.peek() !== "]") {
        throw scanner.invalid("A subtraction must be the last element in a character class.");
      }
    } else members.push(readRange(scanner, ignoresCase));
  } while (!scanner.take(/\]/y));
  return tabulated((character) => {
    const code = character.charCodeAt(0);
    return members.some((test) => test(code)) !== isNegated && !subtracted?.(code);
  });
}
