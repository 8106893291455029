import type { TextEdit } from "../compiler.ts";

/** Insertions at one offset keep their order. */
export function applyEdits(source: string, edits: readonly TextEdit[]): string {
  let text = "";
  let position = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    text += source.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return text + source.slice(position);
}
