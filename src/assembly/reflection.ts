import type { Callable, MethodDescriptor, TypeDescriptor } from "./assembly.ts";

export interface DelegateParts {
  readonly method: MethodDescriptor;
  readonly target: object | null;
}

const DELEGATE = Symbol("delegate");
/** Where `typeOf` looks. Hot paths store to it directly. */
export const TYPE = Symbol("type");

/** A delegate is an ordinary function, so built-ins can call it, that remembers its method and target. */
export function createDelegate(method: MethodDescriptor, target: object | null): Callable {
  return markDelegate(method.bind(target), { method, target });
}

export function markDelegate<F extends Callable>(callable: F, parts: DelegateParts): F {
  return Object.defineProperty(callable, DELEGATE, { value: parts });
}

export function delegateParts(value: unknown): DelegateParts | undefined {
  if (typeof value !== "function" || !Object.hasOwn(value, DELEGATE)) return undefined;
  return Reflect.get(value, DELEGATE) as DelegateParts;
}

/** Gives `holder` a type: a prototype, for all its instances, or a single object or function. */
export function attachType(holder: object, type: TypeDescriptor): void {
  Object.defineProperty(holder, TYPE, { value: type, configurable: true, writable: true });
}

export function typeOf(value: object): TypeDescriptor | undefined {
  return Reflect.get(value, TYPE) as TypeDescriptor | undefined;
}
