export const WHITE_SPACE = /[\t-\r\x85\p{Z}]/u;

/** JavaScript maps these in ways that .NET's one-to-one invariant mapping does not. */
const IRREGULAR = /[ıſİΣ]/;
const UNMAPPED = "ıſİ";

export function isWhiteSpace(code: number): boolean {
  return code < 0x80 ? code === 32 || (code >= 9 && code <= 13) : WHITE_SPACE.test(String.fromCharCode(code));
}

function mapEach(text: string, map: (character: string) => string): string {
  let result = "";
  for (const character of text) {
    const mapped = map(character);
    result += mapped.length === character.length && !UNMAPPED.includes(character) ? mapped : character;
  }
  return result;
}

/** Greek letters with a subscript iota expand in JavaScript. Their one-letter capitals lie 8 or 9 further. */
function upperLetter(character: string): string {
  const offset = /[ᾀ-ᾇᾐ-ᾗᾠ-ᾧ]/.test(character) ? 8 : /[ᾳῃῳ]/.test(character) ? 9 : 0;
  return offset ? String.fromCharCode(character.charCodeAt(0) + offset) : character.toUpperCase();
}

/** Never changes the length: "ß" stays as it is. */
export function toUpper(text: string): string {
  const mapped = text.toUpperCase();
  return mapped.length === text.length && !IRREGULAR.test(text) ? mapped : mapEach(text, upperLetter);
}

export function toLower(text: string): string {
  return IRREGULAR.test(text) ? mapEach(text, (character) => character.toLowerCase()) : text.toLowerCase();
}

export function trimWhere(
  text: string,
  isTrimmed: (code: number) => boolean,
  fromStart = true,
  fromEnd = true,
): string {
  let start = 0;
  let end = text.length;
  if (fromStart) while (start < end && isTrimmed(text.charCodeAt(start))) start++;
  if (fromEnd) while (end > start && isTrimmed(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

export function trim(text: string): string {
  return trimWhere(text, isWhiteSpace);
}

/** Answers from a table for ASCII, which is what hot loops mostly see. */
export function tabulated<Answer>(answer: (character: string) => Answer): (code: number) => Answer {
  const ascii = Array.from({ length: 128 }, (_, code) => answer(String.fromCharCode(code)));
  return (code) => (code < 128 ? ascii[code] : answer(String.fromCharCode(code)));
}

export const upperCode = tabulated((character) => toUpper(character).charCodeAt(0));
export const lowerCode = tabulated((character) => toLower(character).charCodeAt(0));
