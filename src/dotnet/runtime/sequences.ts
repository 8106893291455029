import { TYPE } from "../../assembly/reflection.ts";
import { box } from "./casts.ts";
import { defineType } from "./define.ts";
import { exception, notNull, required } from "./exception.ts";
import { runtimeTypeOf } from "./objects.ts";
import type { RuntimeType } from "./runtime-type.ts";

/** An `IEnumerator` or `IEnumerator<T>`, the library's or a snippet's. */
export interface Enumerator<Item = unknown> {
  moveNext(): boolean;
  current(): Item;
  currentObject(): unknown;
  reset(): void;
  dispose?(): void;
}

/** A snippet's own `IEnumerable`. */
export interface OwnEnumerable<Item = unknown> {
  getEnumerator(): Enumerator<Item>;
  getObjectEnumerator(): Enumerator;
}

/** Any value of the static type `IEnumerable<T>`. */
export type Enumerable<Item = unknown> = Iterable<Item> | OwnEnumerable<Item>;

const GENERATED = { hidden: true };
const ITERATOR = defineType("System.Linq", "class Iterator<T> : IEnumerable<T>", {}, GENERATED);
const ENUMERATOR = defineType(
  "System.Collections.Generic",
  "class Enumerator<T> : IEnumerator<T>",
  {},
  GENERATED,
);

/** A lazy sequence, which starts afresh for each loop over it. */
export class Sequence<Item = unknown> implements Iterable<Item> {
  readonly [TYPE]: RuntimeType;
  readonly #start: () => Iterator<Item>;

  constructor(type: RuntimeType, start: () => Iterator<Item>) {
    this[TYPE] = type;
    this.#start = start;
  }

  [Symbol.iterator](): Iterator<Item> {
    return this.#start.call(undefined);
  }
}

export function sequence<Item>(element: RuntimeType, start: () => Iterator<Item>): Sequence<Item> {
  return new Sequence(ITERATOR.of(element), start);
}

class IteratorEnumerator<Item> implements Enumerator<Item> {
  readonly [TYPE]: RuntimeType;
  readonly #iterator: Iterator<Item>;
  #current: Item;

  constructor(element: RuntimeType, iterator: Iterator<Item>) {
    this[TYPE] = ENUMERATOR.of(element);
    this.#iterator = iterator;
    this.#current = element.defaultValue() as Item;
  }

  moveNext(): boolean {
    const step = this.#iterator.next();
    if (!step.done) this.#current = step.value;
    return !step.done;
  }

  current(): Item {
    return this.#current;
  }

  currentObject(): unknown {
    return box(this.#current, this[TYPE].arguments[0]);
  }

  reset(): void {
    throw exception("NotSupportedException");
  }

  dispose(): void {
    this.#iterator.return?.();
  }
}

export function enumerator<Item>(element: RuntimeType, iterator: Iterator<Item>): Enumerator<Item> {
  return new IteratorEnumerator(element, iterator);
}

function* drain<Item>(cursor: Enumerator<Item>, read: () => Item): Generator<Item> {
  try {
    while (cursor.moveNext()) yield read();
  } finally {
    cursor.dispose?.();
  }
}

export function charCodes(text: string): number[] {
  const codes: number[] = [];
  for (let index = 0; index < text.length; index++) codes.push(text.charCodeAt(index));
  return codes;
}

/** The items of an `IEnumerable<T>`, for a `for…of` loop. */
export function iterate<Item = unknown>(source: Enumerable<Item> | null): Iterable<Item> {
  if (typeof source === "string") return charCodes(source) as Item[];
  if (Symbol.iterator in notNull(source)) return source as Iterable<Item>;
  const cursor = (source as OwnEnumerable<Item>).getEnumerator();
  return drain(cursor, () => cursor.current());
}

function itemType(type: RuntimeType): RuntimeType | undefined {
  const isSequence = ({ shape }: RuntimeType): boolean =>
    shape.id === "System.Collections.Generic.IEnumerable`1";
  return type.element ?? [...type.supertypes].find(isSequence)?.arguments[0];
}

/** The items of a non-generic `IEnumerable`, as objects. */
export function* iterateObjects(source: Enumerable | null): Generator<unknown> {
  const cursor = (notNull(source) as Partial<OwnEnumerable>).getObjectEnumerator?.();
  if (cursor) return yield* drain(cursor, () => cursor.currentObject());
  const element = itemType(runtimeTypeOf(source));
  for (const item of iterate(source)) yield element ? box(item, element) : item;
}

/** A fresh JavaScript array of the items. */
export function toItems<Item>(source: Enumerable<Item> | null, paramName = "source"): Item[] {
  return Array.isArray(source) ? source.slice() : Array.from(iterate(required(source, paramName)));
}
