/** What differs between the cultures that a snippet may ask for. `#` stands for the number. */
export class Culture {
  readonly name: string = "";
  readonly infinity: string = "Infinity";
  readonly currencySymbol: string = "¤";
  readonly negativeCurrency: string = "(¤#)";
  readonly percent: string = "# %";
  /** The default precision of the formats F, N and P. */
  readonly decimalDigits: number = 2;
  readonly shortDate: string = "MM/dd/yyyy";
  readonly longDate: string = "dddd, dd MMMM yyyy";
  readonly shortTime: string = "HH:mm";
  readonly longTime: string = "HH:mm:ss";
  readonly era: string = "A.D.";
  readonly monthDay: string = "MMMM dd";
  readonly yearMonth: string = "yyyy MMMM";

  toString(): string {
    return this.name;
  }
}

/** Also the current culture, as in a container with no language set. */
export const INVARIANT = new Culture();

/** As .NET reads it from ICU 72. */
export const EN_US: Culture = Object.assign(new Culture(), {
  name: "en-US",
  infinity: "∞",
  currencySymbol: "$",
  negativeCurrency: "-$#",
  percent: "#%",
  decimalDigits: 3,
  shortDate: "M/d/yyyy",
  longDate: "dddd, MMMM d, yyyy",
  shortTime: "h:mm\u202Ftt",
  longTime: "h:mm:ss\u202Ftt",
  era: "AD",
  monthDay: "MMMM d",
  yearMonth: "MMMM yyyy",
});

/** An `IFormatProvider` argument. */
export type Provider = Culture | null;
