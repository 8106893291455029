export const RegexOptions = {
  None: 0,
  IgnoreCase: 1,
  Multiline: 2,
  ExplicitCapture: 4,
  Compiled: 8,
  Singleline: 16,
  IgnorePatternWhitespace: 32,
  CultureInvariant: 512,
};

/** Takes a UTF-16 code unit: a .NET pattern sees a surrogate pair as two characters. */
export type CharTest = (code: number) => boolean;

export type PositionTest = (text: string, position: number, start: number) => boolean;

export interface Quantifier {
  readonly min: number;
  readonly max: number;
  readonly isLazy: boolean;
}

export type Pattern =
  | { readonly kind: "char"; readonly test: CharTest }
  | { readonly kind: "anchor"; readonly test: PositionTest }
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly Pattern[] }
  | ({ readonly kind: "repeat"; readonly body: Pattern } & Quantifier)
  | { readonly kind: "capture"; readonly body: Pattern; readonly group: number }
  | { readonly kind: "atomic"; readonly body: Pattern }
  | {
      readonly kind: "look";
      readonly body: Pattern;
      readonly isBehind: boolean;
      readonly isNegative: boolean;
    }
  | { readonly kind: "reference"; readonly group: number; readonly ignoresCase: boolean };
