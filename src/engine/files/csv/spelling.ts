/** Digits, perhaps grouped by points or spaces, perhaps with a fraction after a comma. */
const COMMA_NUMBER = /^[-+]?(\d+|[1-9]\d{0,2}([. \u00a0\u202f]\d{3})+)(,\d+([eE][-+]?\d+)?)?$/;
const GROUPED_BY_COMMAS = /^[-+]?(\d+|[1-9]\d{0,2}(,\d{3})+)(\.\d+)?$/;
const LOCAL_DATE = /^(\d{1,4})([./-])(\d\d?)\2(\d{2,4})( \d\d?:\d\d(:\d\d)?)?$/;

/** Follows how one column spells numbers and dates, where Spark would only see text. */
export class ColumnSpelling {
  /** The first value with a comma in it. */
  commaExample: string | null = null;
  /** Every value is a number if commas group thousands. */
  fitsGroupingCommas = true;
  /** Every value is a whole number if points group thousands; this is the first with a point. */
  groupingPointExample: string | null = null;
  /** The first value, while all are dates in some local order. */
  dateExample: string | null = null;
  #fitsLocalDates = true;
  #fitsDecimalCommas = true;
  #numbersOverOthers = 0;
  #firstOther: string | null = null;

  /** The first value with a comma, if all are numbers when commas are decimal. */
  get decimalCommaExample(): string | null {
    return this.#fitsDecimalCommas ? this.commaExample : null;
  }

  /** The first value that is no number, if most are. */
  get strayText(): string | null {
    return this.#numbersOverOthers > 0 ? this.#firstOther : null;
  }

  see(text: string): void {
    const isNumber = !Number.isNaN(Number(text)) && text.trim() !== "";
    this.#numbersOverOthers += isNumber ? 1 : -1;
    if (!isNumber) this.#firstOther ??= text;
    if (this.#fitsDecimalCommas) {
      this.#fitsDecimalCommas = COMMA_NUMBER.test(text);
      if (!this.#fitsDecimalCommas) this.groupingPointExample = null;
      else if (text.includes(".")) this.groupingPointExample ??= text;
    }
    this.fitsGroupingCommas &&= GROUPED_BY_COMMAS.test(text);
    if (this.commaExample === null && text.includes(",")) this.commaExample = text;
    this.#fitsLocalDates &&= LOCAL_DATE.test(text);
    this.dateExample = this.#fitsLocalDates ? (this.dateExample ?? text) : null;
  }
}

/** An option and a pattern that read a local date such as `example`. */
export function datePatternFor(example: string): [option: string, pattern: string] {
  const [, first, mark, middle, last, time, seconds] = LOCAL_DATE.exec(example)!;
  const year = "y".repeat(last.length === 2 ? 2 : 4);
  const parts =
    first.length > 2 ? ["yyyy", "M", "d"] : Number(middle) > 12 ? ["M", "d", year] : ["d", "M", year];
  const date = parts.join(mark);
  return time ? ["timestampFormat", `${date} H:mm${seconds ? ":ss" : ""}`] : ["dateFormat", date];
}
