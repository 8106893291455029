/** Bitmaps are Arrow's: least significant bit first. Bits past the last row mean nothing. */
export function makeBitmap(length: number, filled = false): Uint8Array {
  const bits = new Uint8Array((length + 7) >> 3);
  return filled ? bits.fill(0xff) : bits;
}

export function getBit(bits: Uint8Array, index: number): number {
  return (bits[index >> 3] >> (index & 7)) & 1;
}

export function setBit(bits: Uint8Array, index: number): void {
  bits[index >> 3] |= 1 << (index & 7);
}

export function clearBit(bits: Uint8Array, index: number): void {
  bits[index >> 3] &= ~(1 << (index & 7));
}

export function sliceBits(bits: Uint8Array, start: number, length: number): Uint8Array {
  const first = start >> 3;
  const shift = start & 7;
  if (shift === 0) return bits.subarray(first, first + ((length + 7) >> 3));
  const result = makeBitmap(length);
  for (let byte = 0; byte < result.length; byte++)
    result[byte] = (bits[first + byte] >> shift) | ((bits[first + byte + 1] ?? 0) << (8 - shift));
  return result;
}

/** Null stands for all bits set. */
export function andBits(left: Uint8Array | null, right: Uint8Array | null): Uint8Array | null {
  if (left === null || right === null) return left ?? right;
  const result = new Uint8Array(left.length);
  for (let byte = 0; byte < result.length; byte++) result[byte] = left[byte] & right[byte];
  return result;
}

export function invertBits(bits: Uint8Array): Uint8Array {
  return bits.map((byte) => ~byte);
}

export function setPositions(bits: Uint8Array, length: number): Int32Array {
  const positions = new Int32Array(length);
  let count = 0;
  for (let index = 0; index < length; index++) {
    positions[count] = index;
    count += (bits[index >> 3] >> (index & 7)) & 1;
  }
  return positions.subarray(0, count);
}

export function countBits(bits: Uint8Array, length: number): number {
  let count = 0;
  for (let index = 0; index < length; index++) count += (bits[index >> 3] >> (index & 7)) & 1;
  return count;
}

/** Marks the items that are neither null nor undefined. Null when that is all of them. */
export function validityOf(items: readonly unknown[]): Uint8Array | null {
  let validity: Uint8Array | null = null;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (item === null || item === undefined) clearBit((validity ??= makeBitmap(items.length, true)), index);
  }
  return validity;
}
