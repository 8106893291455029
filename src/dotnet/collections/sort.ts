import type { Comparison } from "../runtime/comparison.ts";
import { caught, invalidOperation } from "../runtime/exception.ts";

const INSERTION_SORT_LIMIT = 16;

/** .NET's introsort, step for step: it is not stable, and programs print the order that it leaves. */
class Introsort<Item> {
  readonly #items: Item[];
  readonly #compare: Comparison<Item>;

  constructor(items: Item[], compare: Comparison<Item>) {
    this.#items = items;
    this.#compare = compare;
  }

  /** `last` is included. */
  sort(first: number, last: number, depth: number): void {
    if (last - first < INSERTION_SORT_LIMIT) return this.#sortFew(first, last);
    if (depth === 0) return this.#heapsort(first, last - first + 1);
    const pivot = this.#partition(first, last);
    this.sort(pivot + 1, last, depth - 1);
    this.sort(first, pivot - 1, depth - 1);
  }

  #swap(left: number, right: number): void {
    const item = this.#items[left];
    this.#items[left] = this.#items[right];
    this.#items[right] = item;
  }

  #order(left: number, right: number): void {
    if (this.#compare(this.#items[left], this.#items[right]) > 0) this.#swap(left, right);
  }

  #orderThree(first: number, middle: number, last: number): void {
    this.#order(first, middle);
    this.#order(first, last);
    this.#order(middle, last);
  }

  #sortFew(first: number, last: number): void {
    if (last - first === 1) return this.#order(first, last);
    if (last - first === 2) return this.#orderThree(first, first + 1, last);
    for (let next = first + 1; next <= last; next++) {
      for (let at = next; at > first && this.#compare(this.#items[at], this.#items[at - 1]) < 0; at--)
        this.#swap(at, at - 1);
    }
  }

  #partition(first: number, last: number): number {
    const middle = first + ((last - first) >> 1);
    this.#orderThree(first, middle, last);
    const pivot = this.#items[middle];
    this.#swap(middle, last - 1);
    let [left, right] = [first, last - 1];
    for (;;) {
      do left++;
      while (left < last && this.#compare(this.#items[left], pivot) < 0);
      do right--;
      while (right >= first && this.#compare(pivot, this.#items[right]) < 0);
      if (left >= right) break;
      this.#swap(left, right);
    }
    this.#swap(left, last - 1);
    return left;
  }

  #heapsort(first: number, count: number): void {
    for (let root = (count >> 1) - 1; root >= 0; root--) this.#siftDown(first, root, count);
    for (let size = count - 1; size > 0; size--) {
      this.#swap(first, first + size);
      this.#siftDown(first, 0, size);
    }
  }

  #siftDown(first: number, root: number, size: number): void {
    const isBelow = (left: number, right: number): boolean =>
      this.#compare(this.#items[first + left], this.#items[first + right]) < 0;
    for (let parent = root, child; (child = 2 * parent + 1) < size; parent = child) {
      if (child + 1 < size && isBelow(child, child + 1)) child++;
      if (!isBelow(parent, child)) return;
      this.#swap(first + parent, first + child);
    }
  }
}

/** Runs a sort or search, and reports a comparer's exception as .NET does. */
export function comparing<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    const failure = invalidOperation("Failed to compare two elements in the array.");
    failure.inner = caught(thrown);
    throw failure;
  }
}

export function sortItems<Item>(
  items: Item[],
  compare: Comparison<Item>,
  start = 0,
  count = items.length,
): void {
  const depth = 2 * (32 - Math.clz32(count));
  comparing(() => new Introsort(items, compare).sort(start, start + count - 1, depth));
}

/** The index of an item that `locate` answers with 0, or the complement of where one belongs. */
export function binarySearch<Item>(items: readonly Item[], locate: (item: Item) => number): number {
  let [low, high] = [0, items.length - 1];
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const order = locate(items[middle]);
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return ~low;
}
