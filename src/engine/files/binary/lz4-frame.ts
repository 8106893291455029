import { LIMITS } from "../../../core/limits.ts";

const MAGIC = 0x184d2204;
const [BLOCK_CHECKSUMS, CONTENT_SIZE, DICTIONARY] = [0x10, 0x08, 0x01];

/** Unpacks an LZ4 frame, Feather's default. Its blocks may refer to earlier ones, which Parquet's never do. */
export function unpackLz4Frame(input: Uint8Array): Uint8Array {
  const view = new DataView(input.buffer, input.byteOffset, input.length);
  if (view.getUint32(0, true) !== MAGIC) throw new RangeError("Not an LZ4 frame");
  const flags = input[4];
  let position = 7 + (flags & CONTENT_SIZE ? 8 : 0) + (flags & DICTIONARY ? 4 : 0);
  let output = new Uint8Array(input.length * 4);
  let size = 0;

  function reserve(count: number): void {
    if (size + count > LIMITS.fileBytes) throw new RangeError("LZ4 frame too large");
    if (size + count <= output.length) return;
    const larger = new Uint8Array((size + count) * 2);
    larger.set(output);
    output = larger;
  }

  function copyLiterals(count: number): void {
    if (position + count > input.length) throw new RangeError("LZ4 frame cut off");
    reserve(count);
    output.set(input.subarray(position, (position += count)), size);
    size += count;
  }

  function length(nibble: number): number {
    let total = nibble;
    for (let more = nibble === 15; more; more = input[position++] === 255) total += view.getUint8(position);
    return total;
  }

  for (
    let header;
    (header = view.getUint32(position, true)) !== 0;
    position += flags & BLOCK_CHECKSUMS ? 4 : 0
  ) {
    position += 4;
    const end = position + (header & 0x7fffffff);
    if (header >>> 31) copyLiterals(end - position);
    while (position < end) {
      const token = view.getUint8(position++);
      copyLiterals(length(token >> 4));
      if (position >= end) break;
      const distance = view.getUint16(position, true);
      if (distance === 0 || distance > size) throw new RangeError("LZ4 match out of range");
      position += 2;
      const count = length(token & 15) + 4;
      reserve(count);
      for (const stop = size + count; size < stop; size++) output[size] = output[size - distance];
    }
  }
  return output.subarray(0, size);
}
