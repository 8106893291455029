import { ByteReader } from "./byte-reader.ts";
import { skipItem } from "./describe.ts";
import { isContainerTag, Tag } from "./format.ts";
import type { ValueView } from "./view.ts";

type Span = Pick<ValueView, "offset" | "bytes">;

/** Passes over one item and all that is in it, without recursion. */
function scanItem(input: ByteReader, onReference: (offset: number) => void): void {
  const open: { readonly end: number; readonly hasNames: boolean }[] = [];
  do {
    if (open.at(-1)?.hasNames) void [input.name(), input.name()];
    const tag = input.byte();
    if (isContainerTag(tag)) open.push({ end: input.containerHeader().end, hasNames: tag === Tag.object });
    else if (tag === Tag.reference) onReference(input.count());
    else {
      input.offset--;
      skipItem(input);
    }
    while (open.length > 0 && input.offset >= open.at(-1)!.end) open.pop();
  } while (open.length > 0);
}

/** The objects that `field` holds but that were written before it, in order and without overlaps. */
export function sharedSpans(payload: Uint8Array, field: Span): Span[] {
  const input = new ByteReader(payload);
  const referenced = new Set<number>();
  // Offset 0 is the target itself, which has no item.
  const note = (offset: number): void => void (offset > 0 && offset < field.offset && referenced.add(offset));
  input.offset = field.offset;
  void [input.name(), input.name()];
  scanItem(input, note);

  const spans: Span[] = [];
  const scanned = new Uint8Array(referenced.size > 0 ? field.offset : 0);
  for (const offset of referenced) {
    if (scanned[offset]) continue;
    input.offset = offset;
    scanItem(input, note);
    scanned.fill(1, offset, input.offset);
    spans.push({ offset, bytes: input.offset - offset });
  }
  let end = 0;
  return spans
    .sort((left, right) => left.offset - right.offset)
    .filter(({ offset, bytes }) => {
      if (offset < end) return false;
      end = offset + bytes;
      return true;
    });
}
