import type { ColumnData } from "./column-data.ts";
import { chainOrders, rowOrder, type RowOrder } from "./compare-rows.ts";
import { denseRange, denseSlots, smallIntegers, type DenseRange } from "./dense-keys.ts";
import { hashRows } from "./hash.ts";

/** Gives each row a group number below `count`. */
export interface Groups {
  readonly ids: Int32Array;
  readonly count: number;
}

export interface KeyTable extends Groups {
  /** The first row of each group. */
  readonly firstRows: Int32Array;
  /** The group of each row of other key columns, or -1 where there is none. */
  lookUp(keys: readonly ColumnData[], rowCount: number): Int32Array;
}

/** Numbers the distinct keys in order of first appearance. Nulls are equal to each other. */
export function groupRows(keys: readonly ColumnData[], rowCount: number): KeyTable {
  const values = keys.length === 1 ? smallIntegers(keys[0]) : null;
  const range = values && denseRange(values);
  return range ? denseTable(values, keys[0], range) : new HashTable(keys, rowCount);
}

function denseTable(values: Int32Array, key: ColumnData, range: DenseRange): KeyTable {
  const ids = denseSlots(values, key, range);
  const groups = new Int32Array(range.size + 1).fill(-1);
  const firstRows = new Int32Array(Math.min(groups.length, ids.length));
  let count = 0;
  for (let row = 0; row < ids.length; row++) {
    const slot = ids[row];
    if (groups[slot] < 0) firstRows[(groups[slot] = count++)] = row;
    ids[row] = groups[slot];
  }
  let hashed: KeyTable | undefined;
  function lookUp(others: readonly ColumnData[], rowCount: number): Int32Array {
    const wanted = smallIntegers(others[0]);
    if (!wanted) return (hashed ??= new HashTable([key], key.length)).lookUp(others, rowCount);
    const found = denseSlots(wanted, others[0], range);
    for (let row = 0; row < rowCount; row++) if (found[row] >= 0) found[row] = groups[found[row]];
    return found;
  }
  return { ids, count, firstRows: firstRows.subarray(0, count), lookUp };
}

class HashTable implements KeyTable {
  readonly ids: Int32Array;
  count = 0;
  readonly #keys: readonly ColumnData[];
  readonly #hashes: Int32Array;
  /** Open addressing. A slot holds the first row of its group plus one, or 0 when empty. */
  #slots = new Int32Array(1024);
  #firstRows = new Int32Array(512);

  constructor(keys: readonly ColumnData[], rowCount: number) {
    this.#keys = keys;
    const hashes = (this.#hashes = hashRows(keys, rowCount));
    const ids = (this.ids = new Int32Array(rowCount));
    const order = keyOrder(keys, keys);
    for (let row = 0; row < rowCount; row++) {
      const slot = this.#findSlot(hashes[row], row, order);
      const first = this.#slots[slot] - 1;
      ids[row] = first >= 0 ? ids[first] : this.#add(slot, row);
    }
  }

  get firstRows(): Int32Array {
    return this.#firstRows.subarray(0, this.count);
  }

  lookUp(keys: readonly ColumnData[], rowCount: number): Int32Array {
    const found = hashRows(keys, rowCount);
    const order = keyOrder(this.#keys, keys);
    for (let row = 0; row < rowCount; row++) {
      const first = this.#slots[this.#findSlot(found[row], row, order)] - 1;
      found[row] = first >= 0 ? this.ids[first] : -1;
    }
    return found;
  }

  #findSlot(hash: number, row: number, order: RowOrder): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    for (let slot = homeSlot(hash) & mask; ; slot = (slot + 1) & mask) {
      const first = slots[slot] - 1;
      if (first < 0 || (this.#hashes[first] === hash && order(first, row) === 0)) return slot;
    }
  }

  #add(slot: number, row: number): number {
    this.#slots[slot] = row + 1;
    this.#firstRows[this.count] = row;
    if (++this.count === this.#firstRows.length) this.#grow();
    return this.count - 1;
  }

  #grow(): void {
    const firstRows = this.#firstRows;
    const slots = (this.#slots = new Int32Array(this.#slots.length * 4));
    const mask = slots.length - 1;
    for (let group = 0; group < firstRows.length; group++) {
      let slot = homeSlot(this.#hashes[firstRows[group]]) & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = firstRows[group] + 1;
    }
    this.#firstRows = new Int32Array(slots.length / 2);
    this.#firstRows.set(firstRows);
  }
}

/** After a shuffle, the hashes in one partition agree in their lowest bits. */
function homeSlot(hash: number): number {
  return hash ^ (hash >>> 16);
}

function keyOrder(left: readonly ColumnData[], right: readonly ColumnData[]): RowOrder {
  return chainOrders(left.map((column, index) => rowOrder(column, right[index])));
}

/** The rows of group `g` are `rows[starts[g]]` up to `rows[starts[g + 1]]`, in their own order. */
export interface GroupedRows {
  readonly starts: Int32Array;
  readonly rows: Int32Array;
}

/** A counting sort. Rows of group -1 are left out. */
export function gatherGroups({ ids, count }: Groups): GroupedRows {
  const starts = new Int32Array(count + 1);
  for (let row = 0; row < ids.length; row++) starts[ids[row] + 1]++;
  starts[0] = 0;
  for (let group = 0; group < count; group++) starts[group + 1] += starts[group];
  const next = starts.slice();
  const rows = new Int32Array(starts[count]);
  for (let row = 0; row < ids.length; row++) if (ids[row] >= 0) rows[next[ids[row]]++] = row;
  return { starts, rows };
}
