import { type Digits, exponentText, fractionPart, roundDigits, wholePart } from "./digits.ts";

const TOKEN = /'[^']*'?|"[^"]*"?|\\[^]?|[eE][+-]?0+|[^]/g;
const EXPONENT = /^[eE][+-]?0/;

/** What one section of a custom format, such as `#,##0.00`, asks for. */
interface Layout {
  readonly tokens: readonly string[];
  /** Digit placeholders before and after the decimal point. */
  readonly wholePlaces: number;
  readonly fractionPlaces: number;
  /** How many of those are always written. */
  readonly wholeZeros: number;
  readonly fractionZeros: number;
  readonly isGrouped: boolean;
  readonly isScientific: boolean;
  /** The power of ten that percent signs and trailing commas apply. */
  readonly shift: number;
}

function readLayout(tokens: readonly string[]): Layout {
  const marks = tokens.filter((token) => /^[0#.,]$/.test(token)).join("");
  const [before, ...after] = marks.split(".");
  const whole = before.replaceAll(",", "");
  const fraction = after.join("").replaceAll(",", "");
  const count = (symbol: string): number => tokens.filter((token) => token === symbol).length;
  const scalingCommas = /[0#](,*)$/.exec(before)?.[1].length ?? 0;
  return {
    tokens,
    wholePlaces: whole.length,
    fractionPlaces: fraction.length,
    wholeZeros: whole.replace(/^#+/, "").length,
    fractionZeros: fraction.lastIndexOf("0") + 1,
    isGrouped: /[0#],+[0#]/.test(before),
    isScientific: tokens.some((token) => EXPONENT.test(token)),
    shift: 2 * count("%") + 3 * count("‰") - 3 * scalingCommas,
  };
}

function splitSections(format: string): string[][] {
  const sections: string[][] = [[]];
  for (const token of format.match(TOKEN) ?? []) {
    if (token === ";") sections.push([]);
    else sections.at(-1)!.push(token);
  }
  return sections;
}

function roundFor(number: Digits, { shift, isScientific, wholePlaces, fractionPlaces }: Layout): Digits {
  const point = number.point + shift;
  return roundDigits({ ...number, point }, (isScientific ? wholePlaces : point) + fractionPlaces);
}

function literal(token: string): string {
  if (token[0] === "\\") return token.slice(1);
  if (token[0] !== "'" && token[0] !== '"') return token;
  return token.slice(1, token.length > 1 && token.endsWith(token[0]) ? -1 : undefined);
}

function write(number: Digits, layout: Layout): string {
  const shown = layout.isScientific && number.digits ? { ...number, point: layout.wholePlaces } : number;
  const whole = wholePart(shown).padStart(layout.wholeZeros, "0");
  const fraction = fractionPart(shown).padEnd(layout.fractionZeros, "0");
  let text = "";
  let unwritten = whole.length;
  let places = layout.wholePlaces;
  let fractionIndex: number | undefined;
  let hasExponent = false;

  function writeWholeDownTo(remaining: number): void {
    while (unwritten > remaining) {
      text += whole[whole.length - unwritten--];
      if (layout.isGrouped && unwritten > 0 && unwritten % 3 === 0) text += ",";
    }
  }

  for (const token of layout.tokens) {
    if (token === "0" || token === "#") {
      if (fractionIndex === undefined) writeWholeDownTo(--places);
      else text += fraction[fractionIndex++] ?? "";
    } else if (token === ".") {
      writeWholeDownTo(0);
      if (fractionIndex === undefined && fraction) text += ".";
      fractionIndex ??= 0;
    } else if (EXPONENT.test(token) && !hasExponent) {
      hasExponent = true;
      const width = Math.min(token.replace(/[^0]/g, "").length, 10);
      text += exponentText(token[0], number.point - shown.point, width, token[1] === "+");
    } else if (token !== ",") text += literal(token);
  }
  return text;
}

/** A custom format has up to three sections: for positive numbers, negative numbers and zero. */
export function formatCustom(number: Digits, format: string, hasNegativeZero: boolean): string {
  const sections = splitSections(format);
  const choose = (index: number): number => (sections[index]?.length ? index : 0);
  let section = choose(number.digits === "" ? 2 : number.negative ? 1 : 0);
  const rounded = roundFor(number, readLayout(sections[section]));
  if (rounded.digits === "") section = choose(2);
  const text = write(rounded, readLayout(sections[section]));
  const showsSign =
    rounded.negative && section === 0 && text !== "" && (rounded.digits !== "" || hasNegativeZero);
  return showsSign ? `-${text}` : text;
}
