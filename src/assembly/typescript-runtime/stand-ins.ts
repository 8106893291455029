import { typeOf } from "../reflection.ts";
import type { HolderDefinition, Slot } from "./definition.ts";
import { typescriptRuntimeProblems } from "./problems.ts";

/** The code that stand-ins are filled from. */
export interface CodeSource {
  readonly holders: readonly HolderDefinition[];
  functionIn(standIns: StandIns, index: number): unknown;
  typeAt(index: number): unknown;
}

/** The holders of a function that was rebuilt from a payload: those that its target leads to, and stand-ins for the rest. */
export class StandIns {
  private readonly code: CodeSource;
  private readonly target: object | null;
  private readonly made = new Map<number, object>();

  constructor(code: CodeSource, target: object | null) {
    this.code = code;
    this.target = target;
  }

  holder(index: number): object {
    const holder = this.made.get(index) ?? this.arrived(index) ?? this.standIn(index);
    this.made.set(index, holder);
    return holder;
  }

  private arrived(index: number): object | undefined {
    const { holders } = this.code;
    const wanted = holders[index].closure?.type.id;
    let holder: unknown = wanted && this.target;
    while (holder instanceof Object) {
      const id = typeOf(holder)?.id;
      if (id === wanted) return holder;
      const slots = holders.find(({ closure }) => closure && closure.type.id === id)?.slots;
      const link = slots?.find(({ kind }) => kind === "parent");
      holder = link && Reflect.get(holder, link.key);
    }
    return undefined;
  }

  /** Lazy, because a payload's objects may still be empty when a delegate inside it is rebuilt. */
  private standIn(index: number): object {
    const holder = {};
    for (const slot of this.code.holders[index].slots) {
      const settle = (value: unknown): unknown => {
        Object.defineProperty(holder, slot.key, { value, writable: true });
        return value;
      };
      const get = (): unknown => settle(this.valueOf(slot));
      Object.defineProperty(holder, slot.key, {
        get,
        set(value) {
          get();
          settle(value);
        },
        configurable: true,
      });
    }
    return holder;
  }

  private valueOf(slot: Slot): unknown {
    switch (slot.kind) {
      case "function":
        return this.code.functionIn(this, slot.index);
      case "type":
        return this.code.typeAt(slot.index);
      case "parent":
        return this.holder(slot.index);
      case "constant":
        return slot.value;
      case "driver-only":
        throw typescriptRuntimeProblems.error("local-not-on-executor", { name: slot.name, line: slot.line });
    }
  }
}
