import { engineProblems } from "../problems.ts";

const POSIX_CLASSES: Readonly<Record<string, string>> = {
  Lower: "a-z",
  Upper: "A-Z",
  Alpha: "a-zA-Z",
  Digit: "0-9",
  Alnum: "a-zA-Z0-9",
  XDigit: "0-9a-fA-F",
  Punct: String.raw`!-\/:-@\[-\x60\{-~`,
  Space: String.raw` \t-\r`,
  Blank: String.raw` \t`,
  ASCII: String.raw`\x00-\x7f`,
};
const HORIZONTAL_SPACE = String.raw` \t\xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000`;
const BREAK = String.raw`(?:\r\n|[\n\r\x85\u2028\u2029])`;
const LINE_END = String.raw`(?=${BREAK}?$)`;
/** For `\b`, though not for `\w`, Java up to 18 counts the letters of every script. */
const WORD = String.raw`[\p{L}\p{Nd}\p{Mn}_]`;
const BOUNDARY = `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`;
const ESCAPES: Readonly<Record<string, string>> = {
  "\\A": "^",
  "\\z": "$",
  "\\Z": LINE_END,
  "\\b": BOUNDARY,
  "\\B": `(?!${BOUNDARY})`,
  "\\R": BREAK,
};
const MULTILINE_ANCHORS: Readonly<Record<string, string>> = {
  "^": String.raw`(?<=^|${BREAK})(?!$|(?<=\r)\n)`,
  $: String.raw`(?=${BREAK}|$)(?!(?<=\r)\n)`,
};
const PIECE = /\\Q[^]*?(?:\\E|$)|\\[pPx]\{\w+\}|\\[pP]\w|\\[^]|\{\d+(?:,\d*)?\}|\[\^?\]?|&&|[^]/gu;

/** `\pL`, `\p{IsLatin}` and `\p{IsAlphabetic}`. */
function unicodeProperty(piece: string): string {
  const name = piece.slice(2).replace(/^\{(?:Is)?|\}$/g, "");
  const isScript = /^(Latin|Greek|Cyrillic|Arabic|Hebrew|Han|Hiragana|Katakana|Hangul|Thai)$/.test(name);
  return `${piece.slice(0, 2)}{${isScript ? "Script=" : ""}${name}}`;
}

function quote(text: string): string {
  return text.replace(/[^a-zA-Z0-9]/gu, (letter) => `\\u{${letter.codePointAt(0)!.toString(16)}}`);
}

/** Rewrites Java's regular expression syntax as JavaScript's, and refuses what has no counterpart. */
export function javaRegex(pattern: string, functionName: string): RegExp {
  const [prefix, flags = ""] = /^\(\?([ims]+)\)/.exec(pattern) ?? [""];
  const invalid = (): Error => engineProblems.error("invalid-pattern", { pattern, name: functionName });
  let inClass = false;
  const members = (list: string, negated: boolean): string => {
    if (inClass && negated) throw invalid();
    return inClass ? list : `[${negated ? "^" : ""}${list}]`;
  };
  const source = pattern.slice(prefix.length).replace(PIECE, (piece) => {
    if (piece.startsWith("\\Q")) return quote(piece.slice(2).replace(/\\E$/, ""));
    if (piece.startsWith("\\x{")) return `\\u${piece.slice(2)}`;
    if (/^\\p\{/i.test(piece) && Object.hasOwn(POSIX_CLASSES, piece.slice(3, -1)))
      return members(POSIX_CLASSES[piece.slice(3, -1)], piece[1] === "P");
    if (/^\\p/i.test(piece)) return unicodeProperty(piece);
    if (piece === "\\h") return members(HORIZONTAL_SPACE, false);
    if (piece === "\\s" || (piece === "\\S" && !inClass))
      return members(POSIX_CLASSES.Space, piece === "\\S");
    if (piece[0] === "\\")
      return (
        (inClass ? undefined : ESCAPES[piece]) ??
        (/^\\[a-zA-Z0-9]/.test(piece) ? piece : quote(piece.slice(1)))
      );
    if (inClass) {
      if (piece[0] === "[" || piece === "&&") throw invalid();
      inClass = piece !== "]";
      return piece;
    }
    if (piece[0] === "[") {
      inClass = true;
      return piece.replace("]", "\\]");
    }
    if (flags.includes("m") && Object.hasOwn(MULTILINE_ANCHORS, piece)) return MULTILINE_ANCHORS[piece];
    if (piece === "$") return LINE_END;
    return piece === "]" || piece === "}" ? quote(piece) : piece;
  });
  try {
    // Java reads the dash in `[\w-.]` as itself.
    return new RegExp(source.replace(/(?<=\\[wdWD])-(?!\d+\})/g, "\\x2d"), `gu${flags.replaceAll("m", "")}`);
  } catch {
    throw invalid();
  }
}

/** Java's replacement text: `$1` and `${name}` are groups, and a backslash quotes. */
export function javaReplacement(replacement: string, match: RegExpExecArray): string {
  return replacement.replace(
    /\\([^])|\$(\d+)|\$\{(\w+)\}|[\\$]/g,
    (_, quoted?: string, digits?: string, name?: string) => {
      if (quoted !== undefined) return quoted;
      if (name !== undefined && match.groups && name in match.groups) return match.groups[name] ?? "";
      for (let length = digits?.length ?? 0; length > 0; length--) {
        const group = Number(digits!.slice(0, length));
        if (group < match.length) return (match[group] ?? "") + digits!.slice(length);
      }
      throw engineProblems.error("invalid-pattern", { pattern: replacement, name: "regexp_replace" });
    },
  );
}
