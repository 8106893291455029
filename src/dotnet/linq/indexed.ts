import { List } from "../collections/list.ts";
import type { RuntimeType } from "../runtime/runtime-type.ts";
import { Sequence, sequence } from "../runtime/sequences.ts";
import type { Source } from "./enumerable.ts";

/**
 * Access by position. With it, `lines.Select(Parse).Skip(1)` never parses the first line, and `Last` runs one
 * selector, as on .NET.
 */
export interface Indexed {
  count(): number;
  at(index: number): unknown;
}

const views = new WeakMap<Sequence, Indexed>();

export function indexedView(source: Source): Indexed | undefined {
  if (source instanceof Sequence) return views.get(source);
  if (source instanceof List) return { count: () => source.count, at: (index) => source.items[index] };
  return Array.isArray(source) ? { count: () => source.length, at: (index) => source[index] } : undefined;
}

export function withView(items: Sequence, view: Indexed | undefined): Sequence {
  if (view) views.set(items, view);
  return items;
}

function* itemsOf(view: Indexed): Generator<unknown> {
  for (let index = 0; index < view.count(); index++) yield view.at(index);
}

export function fromView(view: Indexed, T: RuntimeType): Sequence {
  return withView(
    sequence(T, () => itemsOf(view)),
    view,
  );
}

export function sliceOf(view: Indexed, start: number, most = Infinity): Indexed {
  return {
    count: () => Math.max(0, Math.min(view.count() - start, most)),
    at: (index) => view.at(start + index),
  };
}
