import { STRING } from "../types/data-types.ts";
import { getBit, validityOf } from "./bitmap.ts";
import { makeColumn, type ColumnData } from "./column-data.ts";

/** One call into the text codec serves this many rows; a call per row is some forty times slower. */
const CHUNK_ROWS = 8192;

/** Texts this short stay in the garbage collector's young space, where they cost least. */
const ENCODE_CHUNK_ROWS = 1024;

const [ZERO, MINUS] = [0x30, 0x2d];

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const encoder = new TextEncoder();
/** Fresh memory costs more than the encoding does, so a column that fits is written here and copied once. */
const scratch = new Uint8Array(2 ** 20);

export function decodeText(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

export function encodeText(text: string): Uint8Array {
  return encoder.encode(text);
}

export function decodeStrings(column: ColumnData): (string | null)[] {
  const { length, validity } = column;
  const strings = new Array<string | null>(length);
  for (let start = 0; start < length; start += CHUNK_ROWS)
    decodeChunk(column, start, Math.min(length, start + CHUNK_ROWS), strings);
  if (validity) for (let row = 0; row < length; row++) if (!getBit(validity, row)) strings[row] = null;
  return strings;
}

function decodeChunk(column: ColumnData, start: number, end: number, strings: (string | null)[]): void {
  const { offsets } = column;
  const bytes = column.values as Uint8Array;
  const base = offsets[start];
  const text = decoder.decode(bytes.subarray(base, offsets[end]));
  if (text.length === offsets[end] - base) {
    for (let row = start; row < end; row++)
      strings[row] = text.substring(offsets[row] - base, offsets[row + 1] - base);
    return;
  }
  let unit = 0;
  for (let row = start, byte = base; row < end; row++) {
    const from = unit;
    for (const stop = offsets[row + 1]; byte < stop; byte++) unit += UNITS_BY_NIBBLE[bytes[byte] >> 4];
    strings[row] = text.substring(from, unit);
  }
  // Malformed bytes throw the count off.
  if (unit !== text.length || text.includes("\ufffd"))
    for (let row = start; row < end; row++)
      strings[row] = decoder.decode(bytes.subarray(offsets[row], offsets[row + 1]));
}

/** The UTF-16 units that a UTF-8 byte starts, by its upper four bits. */
const UNITS_BY_NIBBLE = Uint8Array.of(1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 1, 1, 1, 2);

export function encodeStrings(strings: readonly (string | null | undefined)[]): ColumnData {
  const { length } = strings;
  const offsets = new Int32Array(length + 1);
  const parts: Uint8Array[] = [];
  let used = 0;
  function encode(text: string): Uint8Array {
    // A UTF-16 unit takes at most three bytes.
    if (used + text.length * 3 <= scratch.length)
      return scratch.subarray(used, (used += encoder.encodeInto(text, scratch.subarray(used)).written));
    return encoder.encode(text);
  }
  for (let start = 0; start < length; start += ENCODE_CHUNK_ROWS)
    parts.push(encodeChunk(strings.slice(start, start + ENCODE_CHUNK_ROWS), offsets.subarray(start), encode));
  const values = parts.length === 1 ? parts[0].slice() : joinBytes(parts);
  return makeColumn(STRING, length, { validity: validityOf(strings), values, offsets });
}

/** Fills `offsets` on from `offsets[0]`. */
function encodeChunk(
  strings: readonly (string | null | undefined)[],
  offsets: Int32Array,
  encode: (text: string) => Uint8Array,
): Uint8Array {
  const text = strings.join("");
  const bytes = encode(text);
  const base = offsets[0];
  let byte = 0;
  if (bytes.length === text.length) {
    for (let row = 0; row < strings.length; row++)
      offsets[row + 1] = base + (byte += strings[row]?.length ?? 0);
    return bytes;
  }
  for (let row = 0; row < strings.length; row++) {
    let units = strings[row]?.length ?? 0;
    while (units > 0) {
      const lead = bytes[byte];
      byte += lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
      units -= lead < 0xf0 ? 1 : 2;
    }
    // Half a surrogate pair at the end of one row has fused with half a pair at the start of the next.
    if (units < 0)
      return encodeChunk(
        strings.map((item) => decodeText(encodeText(item ?? ""))),
        offsets,
        encode,
      );
    offsets[row + 1] = base + byte;
  }
  return bytes;
}

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let position = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, position);
    position += chunk.length;
  }
  return bytes;
}

/** Writes the digits straight into UTF-8. */
export function integerTexts(integers: Int32Array): ColumnData {
  const { length } = integers;
  const offsets = new Int32Array(length + 1);
  for (let row = 0; row < length; row++) {
    let size = integers[row] < 0 ? 2 : 1;
    for (let bound = 10; bound <= Math.abs(integers[row]); bound *= 10) size++;
    offsets[row + 1] = offsets[row] + size;
  }
  const values = new Uint8Array(offsets[length]);
  for (let row = 0; row < length; row++) {
    let rest = Math.abs(integers[row]) >>> 0;
    for (let at = offsets[row + 1] - 1; at >= offsets[row]; at--, rest = (rest / 10) >>> 0)
      values[at] = ZERO + (rest % 10);
    if (integers[row] < 0) values[offsets[row]] = MINUS;
  }
  return makeColumn(STRING, length, { values, offsets });
}
