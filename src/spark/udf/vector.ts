/**
 * A batch of one column's values, which a vector UDF takes or returns.
 * Write `Vector<number | null>` for a numeric column that has nulls.
 */
export class Vector<T> implements Iterable<T> {
  readonly #values: readonly T[];

  constructor(values: readonly T[]) {
    this.#values = values;
  }

  /** The number of rows. */
  get length(): number {
    return this.#values.length;
  }

  /** How many rows are null. */
  get nullCount(): number {
    return this.#values.filter((value) => value === null || value === undefined).length;
  }

  /** The value in row `index`, counted from 0. */
  get(index: number): T {
    if (!(index in this.#values))
      throw new RangeError(`Row ${index} is outside a vector of ${this.length} rows.`);
    return this.#values[index];
  }

  /** Whether row `index` holds a value, and not null. */
  isValid(index: number): boolean {
    return this.get(index) != null;
  }

  /** A vector with `transform`'s result for each row. */
  map<Result>(transform: (value: T, index: number) => Result): Vector<Result> {
    return new Vector(this.#values.map((value, index) => transform(value, index)));
  }

  /** A copy of the values. */
  toArray(): T[] {
    return this.#values.slice();
  }

  [Symbol.iterator](): Iterator<T> {
    return this.#values.values();
  }
}
