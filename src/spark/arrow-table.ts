/** One column of an `ArrowTable`. */
export interface ArrowVector extends Iterable<unknown> {
  readonly length: number;
  readonly nullCount: number;
  get(index: number): unknown;
}

/** The part of Apache Arrow's `Table` that snippets can rely on. */
export interface ArrowTable {
  readonly numRows: number;
  readonly numCols: number;
  getChild(name: string): ArrowVector | null;
  getChildAt(index: number): ArrowVector | null;
}
