/** The line, from 1, that holds `offset`. */
export function lineAt(text: string, offset: number): number {
  const lineBreak = /\r\n?|\n/g;
  let line = 1;
  while (lineBreak.test(text) && lineBreak.lastIndex <= offset) line++;
  return line;
}

export interface Line {
  readonly text: string;
  readonly start: number;
}

/** Splits as Hadoop does: at LF, CR or CRLF unless told otherwise, with no line after a final break. */
export function* linesOf(text: string, separator?: string): Generator<Line> {
  const lineBreak = /\r\n?|\n/g;
  for (let start = 0; start < text.length;) {
    let end: number;
    let breakLength: number;
    if (separator === undefined) {
      const found = lineBreak.exec(text);
      [end, breakLength] = [found?.index ?? -1, found?.[0].length ?? 0];
    } else [end, breakLength] = [text.indexOf(separator, start), separator.length];
    if (end < 0) end = text.length;
    yield { text: text.slice(start, end), start };
    start = end + breakLength;
  }
}

/** A piece of a user's file that is short enough for a message. */
export function excerpt(text: string): string {
  const firstLine = text
    .slice(0, 200)
    .trim()
    .split(/[\r\n]/)[0];
  return firstLine.length > 60 ? `${firstLine.slice(0, 60)}…` : firstLine;
}
