import type { Callable } from "../../assembly/assembly.ts";
import { delegateParts, markDelegate } from "../../assembly/reflection.ts";
import { hashString, identityHash } from "./hashing.ts";

const invocationLists = new WeakMap<object, readonly Callable[]>();

export function invocationList(delegate: object | null): readonly Callable[] {
  return delegate === null ? [] : (invocationLists.get(delegate) ?? [delegate as Callable]);
}

function fromInvocationList(list: readonly Callable[]): Callable | null {
  if (list.length <= 1) return list[0] ?? null;
  const multicast = (...values: never[]): unknown => list.map((delegate) => delegate(...values)).at(-1);
  invocationLists.set(multicast, list);
  // A multicast delegate's Method and Target are those of its last entry.
  const last = delegateParts(list.at(-1));
  return last ? markDelegate(multicast, last) : multicast;
}

function sameEntry(left: Callable, right: Callable): boolean {
  if (left === right) return true;
  const [first, second] = [delegateParts(left), delegateParts(right)];
  return first !== undefined && first.method.id === second?.method.id && first.target === second.target;
}

export function combineDelegates(left: Callable | null, right: Callable | null): Callable | null {
  return fromInvocationList([...invocationList(left), ...invocationList(right)]);
}

/** Removes the last run of entries that matches `removed`. */
export function removeDelegate(source: Callable | null, removed: Callable | null): Callable | null {
  const [entries, run] = [invocationList(source), invocationList(removed)];
  const start = entries.findLastIndex(
    (_, at) =>
      at + run.length <= entries.length && run.every((entry, index) => sameEntry(entries[at + index], entry)),
  );
  return start < 0 || run.length === 0 ? source : fromInvocationList(entries.toSpliced(start, run.length));
}

export function delegatesEqual(left: object | null, right: object | null): boolean {
  const [first, second] = [invocationList(left), invocationList(right)];
  return first.length === second.length && first.every((entry, index) => sameEntry(entry, second[index]));
}

export function delegateHash(delegate: object): number {
  const parts = delegateParts(delegate);
  return parts ? hashString(parts.method.id) : identityHash(delegate);
}
