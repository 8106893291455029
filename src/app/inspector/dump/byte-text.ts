const UNREADABLE = "·";
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

function sequenceLength(lead: number): number {
  return lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : lead >= 0xc0 ? 2 : 1;
}

/** The printable character whose UTF-8 sequence starts at `offset`. */
function characterAt(bytes: Uint8Array, offset: number): string | null {
  const character = decoder.decode(bytes.subarray(offset, offset + sequenceLength(bytes[offset])));
  return /^[^\p{C}\p{Zl}\p{Zp}\uFFFD]$/u.test(character) ? character : null;
}

function isInsideCharacter(bytes: Uint8Array, offset: number): boolean {
  for (let lead = Math.max(0, offset - 3); lead < offset; lead++)
    if (lead + sequenceLength(bytes[lead]) > offset && characterAt(bytes, lead)) return true;
  return false;
}

/** Reads bytes as UTF-8, with a dot for each that is no text. A character shows where its first byte is. */
export function bytesAsText(bytes: Uint8Array, from: number, until: number): string {
  let text = "";
  for (let offset = from; offset < until; offset++) {
    const byte = bytes[offset];
    if (byte < 0x80) text += byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : UNREADABLE;
    else text += characterAt(bytes, offset) ?? (isInsideCharacter(bytes, offset) ? "" : UNREADABLE);
  }
  return text;
}

export function bytesAsHex(bytes: Uint8Array, from: number, until: number): string {
  return Array.from(bytes.subarray(from, until), (byte) => `${byte.toString(16).padStart(2, "0")} `).join("");
}
