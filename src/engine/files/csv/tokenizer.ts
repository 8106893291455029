/** How a CSV file is written. The empty string turns a character off. */
export interface CsvDialect {
  readonly separator: string;
  readonly quote: string;
  readonly escape: string;
  readonly comment: string;
  /** Undefined stands for LF, CR and CRLF. */
  readonly lineSeparator: string | undefined;
  readonly multiLine: boolean;
  readonly trimStart: boolean;
  readonly trimEnd: boolean;
}

export interface CsvRecord {
  /** Null for a field with nothing in it, not even quotes. */
  readonly fields: (string | null)[];
  readonly start: number;
  readonly end: number;
  /** True when a quote was left open, or stood unescaped inside a quoted field. */
  readonly misquoted: boolean;
}

const [LINE_FEED, CARRIAGE_RETURN, SPACE] = [10, 13, 32];

/** Splits text as Spark's parser (univocity, stopping at the delimiter after a stray quote) does. */
class Tokenizer {
  readonly #text: string;
  readonly #dialect: CsvDialect;
  #position: number;
  #misquoted = false;

  constructor(text: string, dialect: CsvDialect, start: number) {
    this.#text = text;
    this.#dialect = dialect;
    this.#position = start;
  }

  /** The next record that is neither blank nor a comment. */
  next(): CsvRecord | null {
    const { comment, separator } = this.#dialect;
    while (this.#position < this.#text.length) {
      const start = this.#position;
      const isComment = comment !== "" && this.#text[start] === comment;
      while (!this.#atLineEnd() && (isComment || this.#text.charCodeAt(this.#position) === SPACE))
        this.#position++;
      if (this.#atLineEnd()) {
        this.#skipLineBreak();
        continue;
      }
      this.#position = start;
      this.#misquoted = false;
      const fields = [this.#field()];
      while (!this.#atLineEnd()) {
        this.#position += separator.length;
        fields.push(this.#field());
      }
      const end = this.#position;
      this.#skipLineBreak();
      return { fields, start, end, misquoted: this.#misquoted };
    }
    return null;
  }

  #atLineEnd(): boolean {
    if (this.#position >= this.#text.length) return true;
    const { lineSeparator } = this.#dialect;
    if (lineSeparator !== undefined) return this.#text.startsWith(lineSeparator, this.#position);
    const code = this.#text.charCodeAt(this.#position);
    return code === LINE_FEED || code === CARRIAGE_RETURN;
  }

  #skipLineBreak(): void {
    this.#position +=
      this.#dialect.lineSeparator?.length ?? (this.#text.startsWith("\r\n", this.#position) ? 2 : 1);
  }

  #atFieldEnd(): boolean {
    const { separator } = this.#dialect;
    const maybeSeparator = this.#text.charCodeAt(this.#position) === separator.charCodeAt(0);
    return (maybeSeparator && this.#text.startsWith(separator, this.#position)) || this.#atLineEnd();
  }

  #skipWhitespace(): void {
    while (this.#text.charCodeAt(this.#position) <= SPACE && !this.#atFieldEnd()) this.#position++;
  }

  #field(): string | null {
    if (this.#dialect.trimStart) this.#skipWhitespace();
    const quoted = this.#text[this.#position] === this.#dialect.quote && !this.#atFieldEnd();
    return quoted ? this.#quoted() : this.#unquoted(this.#position);
  }

  #unquoted(start: number): string | null {
    while (!this.#atFieldEnd()) this.#position++;
    let end = this.#position;
    if (this.#dialect.trimEnd) while (end > start && this.#text.charCodeAt(end - 1) <= SPACE) end--;
    return end === start ? null : this.#text.slice(start, end);
  }

  #quoted(): string | null {
    const { quote, escape, multiLine, lineSeparator } = this.#dialect;
    const text = this.#text;
    const opening = this.#position++;
    let value = "";
    let copied = this.#position;
    const finish = (end: number): string => {
      value += text.slice(copied, end);
      return multiLine && lineSeparator === undefined ? value.replace(/\r\n?/g, "\n") : value;
    };
    while (multiLine ? this.#position < text.length : !this.#atLineEnd()) {
      const character = text[this.#position++];
      if (character === escape && (text[this.#position] === quote || text[this.#position] === escape)) {
        value += text.slice(copied, this.#position - 1);
        copied = this.#position++;
      } else if (character === quote) {
        const closing = this.#position - 1;
        this.#skipWhitespace();
        if (this.#atFieldEnd()) return finish(closing);
        this.#misquoted = true;
        return this.#unquoted(opening);
      }
    }
    this.#misquoted = true;
    return finish(this.#position);
  }
}

export function* csvRecords(text: string, dialect: CsvDialect, start = 0): Generator<CsvRecord> {
  const tokenizer = new Tokenizer(text, dialect, start);
  for (let record = tokenizer.next(); record; record = tokenizer.next()) yield record;
}
