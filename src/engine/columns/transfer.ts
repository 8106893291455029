import type { Batch, ColumnData, ValueArray } from "./column-data.ts";

/** Below this size a buffer is cheaper to clone than to transfer. */
const MIN_TRANSFER_BYTES = 4096;

const fixedBuffers = new WeakSet<ArrayBufferLike>();

/** Makes every parcel copy the column's buffers, because a transfer would empty them. */
export function neverTransfer(column: ColumnData): ColumnData {
  for (const array of [column.validity, column.values, column.offsets])
    if (array) fixedBuffers.add(array.buffer);
  column.children.forEach(neverTransfer);
  return column;
}

/** Readies batches for a message, and lists the buffers that can move with it instead of being copied. */
export class Parcel {
  readonly #buffers = new Set<ArrayBuffer>();
  readonly #keepOriginals: boolean;

  constructor({ keepOriginals }: { keepOriginals: boolean }) {
    this.#keepOriginals = keepOriginals;
  }

  get transfer(): ArrayBuffer[] {
    return [...this.#buffers];
  }

  pack({ rowCount, columns }: Batch): Batch {
    return { rowCount, columns: columns.map((column) => this.packColumn(column)) };
  }

  packColumn({ type, length, validity, values, offsets, children }: ColumnData): ColumnData {
    return {
      type,
      length,
      validity: validity && this.#packArray(validity),
      values: this.#packArray(values),
      offsets: this.#packArray(offsets),
      children: children.map((child) => this.packColumn(child)),
    };
  }

  /** A view on part of a buffer is copied out, because a message would carry all of that buffer. */
  #packArray<Array extends ValueArray>(array: Array): Array {
    const moves = array.byteLength >= MIN_TRANSFER_BYTES;
    const isWhole = array.byteLength === array.buffer.byteLength;
    const stays = this.#keepOriginals || fixedBuffers.has(array.buffer);
    const packed = isWhole && !(moves && stays) ? array : copyOf(array);
    if (moves) this.#buffers.add(packed.buffer as ArrayBuffer);
    return packed;
  }
}

/** Not `array.slice()`, which on Node's `Buffer` gives a view. */
function copyOf<Array extends ValueArray>(array: Array): Array {
  return Uint8Array.prototype.slice.call(array) as Array;
}
