import type { Callable, MethodDescriptor, TypeDescriptor } from "./assembly.ts";
import { Stamp } from "./stamp.ts";

export interface DelegateParts {
  readonly method: MethodDescriptor;
  readonly target: object | null;
}

class DelegateStamp extends Stamp {
  readonly #parts: DelegateParts;

  constructor(callable: Callable, parts: DelegateParts) {
    super(callable);
    this.#parts = parts;
  }

  static partsOf(callable: object): DelegateParts | undefined {
    return #parts in callable ? callable.#parts : undefined;
  }
}

/** Where `typeOf` looks. Hot paths store to it directly. */
export const TYPE = Symbol("type");

/** A delegate is an ordinary function, so built-ins can call it, that remembers its method and target. */
export function createDelegate(method: MethodDescriptor, target: object | null): Callable {
  return markDelegate(method.bind(target), { method, target });
}

export function markDelegate<F extends Callable>(callable: F, parts: DelegateParts): F {
  return new DelegateStamp(callable, parts) as object as F;
}

export function delegateParts(value: unknown): DelegateParts | undefined {
  return typeof value === "function" ? DelegateStamp.partsOf(value) : undefined;
}

/** Gives `holder` a type: a prototype, for all its instances, or a single object or function. */
export function attachType(holder: object, type: TypeDescriptor): void {
  Object.defineProperty(holder, TYPE, { value: type, configurable: true, writable: true });
}

export function typeOf(value: object): TypeDescriptor | undefined {
  return Reflect.get(value, TYPE) as TypeDescriptor | undefined;
}
