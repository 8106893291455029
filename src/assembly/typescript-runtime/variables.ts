import type { TypeDescriptor } from "../assembly.ts";
import { attachType } from "../reflection.ts";

/** Stands in a field until its `let` or `const` has run. It travels, so that an executor throws as the driver would. */
export const uninitialized: object = Object.create({}) as object;

export const UNINITIALIZED_TYPE: TypeDescriptor = {
  id: "(uninitialized)",
  fullName: "uninitialized",
  name: "uninitialized",
  kind: "class",
  serializable: true,
  fields: [],
  allocate: () => uninitialized,
};
attachType(Object.getPrototypeOf(uninitialized) as object, UNINITIALIZED_TYPE);

export function throwReferenceError(message: string): never {
  throw new ReferenceError(message);
}

export function initialized<Value>(value: Value, name: string): Value {
  return value === uninitialized
    ? throwReferenceError(`Cannot access '${name}' before initialization`)
    : value;
}

/** A field whose writes are checked as a variable's are. Its `value` can stand wherever a variable is assigned to. */
export class CheckedVariable {
  private readonly holder: Record<string, unknown>;
  private readonly key: string;
  private readonly name: string;
  private readonly isConstant: boolean;

  constructor(holder: Record<string, unknown>, key: string, name: string, isConstant: boolean) {
    this.holder = holder;
    this.key = key;
    this.name = name;
    this.isConstant = isConstant;
  }

  get value(): unknown {
    return initialized(this.holder[this.key], this.name);
  }

  set value(value: unknown) {
    initialized(this.holder[this.key], this.name);
    if (this.isConstant) throw new TypeError("Assignment to constant variable.");
    this.holder[this.key] = value;
  }
}

/** Each turn of `for (let …)` has variables of its own, which start as the last turn's. */
export function nextIteration(holder: object): object {
  return Object.assign(Object.create(Object.getPrototypeOf(holder) as object) as object, holder);
}
