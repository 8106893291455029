import type { RunEvent } from "../../cluster/run.ts";

export interface PrintedLine {
  readonly text: string;
  readonly executor: number | null;
}

/** A longer line goes on in the next row, since a browser stalls on laying out megabytes in one. */
const LONGEST_ROW = 2_000;
/** More rows would be taller than a browser can scroll. */
const MOST_ROWS = 500_000;

/** Splits a run's output into rows as its events arrive, reading each event once. */
export class PrintedLines {
  readonly rows: PrintedLine[] = [];
  /** Rows past the limit. */
  hidden = 0;
  private eventsRead = 0;
  /** Who printed a last line that has no line break yet. */
  private openFor: number | null | undefined;

  /** `events` are all of the run's so far. */
  catchUp(events: readonly RunEvent[]): this {
    for (; this.eventsRead < events.length; this.eventsRead++) {
      const event = events[this.eventsRead];
      if (event.type === "output" && event.text !== "") this.print(event.text, event.executor);
    }
    return this;
  }

  private print(text: string, executor: number | null): void {
    const begun = this.openFor === executor ? this.takeBackRow() : "";
    const lines = (begun + text).split(/\r?\n/);
    this.openFor = lines.at(-1) === "" ? undefined : executor;
    if (this.openFor === undefined) lines.pop();
    for (const line of lines) {
      let start = 0;
      do {
        const splitsPair = (line.codePointAt(start + LONGEST_ROW - 1) ?? 0) > 0xffff;
        const end = start + LONGEST_ROW + Number(splitsPair);
        if (this.rows.length < MOST_ROWS) this.rows.push({ text: line.slice(start, end), executor });
        else this.hidden++;
        start = end;
      } while (start < line.length);
    }
  }

  private takeBackRow(): string {
    if (this.hidden === 0) return this.rows.pop()!.text;
    this.hidden--;
    return "";
  }
}
