import type { ByteReader } from "./byte-reader.ts";
import { BINARY_CLASSES, HOLE, Tag } from "./format.ts";

const CONSTANTS = [null, undefined, false, true, HOLE];

export interface BinaryLeaf {
  readonly binaryClass: (typeof BINARY_CLASSES)[number];
  readonly bytes: Uint8Array;
  readonly elementBytes: number;
}

export function readBinaryLeaf(input: ByteReader): BinaryLeaf {
  const binaryClass = BINARY_CLASSES.at(input.byte());
  const bytes = input.bytes(input.count());
  const elementBytes = binaryClass && "BYTES_PER_ELEMENT" in binaryClass ? binaryClass.BYTES_PER_ELEMENT : 1;
  if (!binaryClass || bytes.length % elementBytes !== 0) throw input.damaged();
  return { binaryClass, bytes, elementBytes };
}

export function rebuildBinary({ binaryClass, bytes }: BinaryLeaf): object {
  const { buffer } = new Uint8Array(bytes);
  return binaryClass === ArrayBuffer ? buffer : (Reflect.construct(binaryClass, [buffer]) as object);
}

function readRegExp(input: ByteReader): RegExp {
  const [source, flags, lastIndex] = [input.text(), input.text(), input.double()];
  try {
    return Object.assign(new RegExp(source, flags), { lastIndex });
  } catch {
    throw input.damaged();
  }
}

/** Reads what follows the tag of an item that is neither a container nor a reference. */
export function readLeaf(input: ByteReader, tag: number): unknown {
  if (tag <= Tag.hole) return CONSTANTS[tag];
  switch (tag) {
    case Tag.integer:
      return input.integer();
    case Tag.double:
      return input.double();
    case Tag.string:
      return input.text();
    case Tag.date:
      return new Date(input.double());
    case Tag.regexp:
      return readRegExp(input);
    case Tag.binary:
      return rebuildBinary(readBinaryLeaf(input));
    case Tag.bigint: {
      const digits = input.text();
      if (/^-?\d+$/.test(digits)) return BigInt(digits);
    }
  }
  throw input.damaged();
}
