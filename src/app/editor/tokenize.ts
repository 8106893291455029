import type { Language } from "../../core/settings.ts";
import { monaco } from "./monaco.ts";
import { SYNTAX_COLOURS } from "./palette.ts";

export interface Token {
  readonly text: string;
  /** A CSS colour for both themes. */
  readonly colour?: string;
}

const COLOURS = new Map(
  Object.entries(SYNTAX_COLOURS).map(([kind, [light, dark]]) => [kind, `light-dark(${light}, ${dark})`]),
);

export function tokenize(code: string, language: Language): Token[] {
  const lines = code.split(/\r\n?|\n/);
  return monaco.editor.tokenize(code, language).flatMap((tokens, line) => [
    ...(line > 0 ? [{ text: "\n" }] : []),
    ...tokens.map(({ offset, type }, index) => ({
      text: lines[line].slice(offset, tokens[index + 1]?.offset),
      colour: COLOURS.get(type.split(".")[0]),
    })),
  ]);
}
