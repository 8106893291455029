export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The one replacement that turns `before` into `after`: `start` to `end` becomes `text`. */
export function changeBetween(before: string, after: string): Span & { readonly text: string } {
  const shortest = Math.min(before.length, after.length);
  let start = 0;
  while (start < shortest && before[start] === after[start]) start++;
  if (/[\uD800-\uDBFF]/.test(before[start - 1] ?? "")) start--;
  let tail = 0;
  while (tail < shortest - start && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (tail > 0 && /[\uDC00-\uDFFF]/.test(before[before.length - tail])) tail--;
  return { start, end: before.length - tail, text: after.slice(start, after.length - tail) };
}

/** Follows spans of an older text into a newer one. A span that the edits cut through gives null. */
export function spanMover(before: string, after: string): (span: Span) => Span | null {
  if (before === after) return (span) => span;
  const change = changeBetween(before, after);
  const growth = after.length - before.length;
  return ({ start, end }) => {
    if (end <= change.start) return { start, end };
    if (start >= change.end) return { start: start + growth, end: end + growth };
    return start <= change.start && end >= change.end ? { start, end: end + growth } : null;
  };
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The item with the shortest span that holds `sought`. */
export function innermost<Item>(
  items: readonly Item[],
  spanOf: (item: Item) => Span,
  sought: Span,
): Item | undefined {
  const length = (item: Item): number => spanOf(item).end - spanOf(item).start;
  return items
    .filter((item) => contains(spanOf(item), sought))
    .toSorted((left, right) => length(left) - length(right))[0];
}
