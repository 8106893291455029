import { arrayOf, checkCapacity } from "../runtime/arrays.ts";
import { COLLECTIONS_ASSEMBLY } from "../runtime/assemblies.ts";
import { defineType, type Ref, type TypeDefinition } from "../runtime/define.ts";
import { invalidOperation } from "../runtime/exception.ts";
import type { RuntimeType } from "../runtime/runtime-type.ts";
import { type Enumerable, toItems } from "../runtime/sequences.ts";
import { GENERIC, GuardedIterator, ignoringCapacity } from "./guards.ts";
import { SEQUENCE_MEMBERS } from "./interfaces.ts";

/** Items in the order in which they came, of which a stack takes the newest. */
class Stack implements Iterable<unknown> {
  items: unknown[] = [];
  version = 0;

  get count(): number {
    return this.items.length;
  }

  /** Oldest first. */
  waiting(): unknown[] {
    return this.items.slice(this.items.length - this.count);
  }

  put(item: unknown): void {
    this.version++;
    checkCapacity(this.items.push(item));
  }

  peek(): unknown {
    return this.items.at(-1);
  }

  drop(): void {
    this.items.pop();
  }

  reset(items: unknown[]): this {
    this.version++;
    this.items = items;
    return this;
  }

  [Symbol.iterator](): Iterator<unknown> {
    return new GuardedIterator(this, this.waiting().reverse());
  }
}

class Queue extends Stack {
  /** Shifting a large array for each item would be slow. */
  #dropped = 0;

  override get count(): number {
    return this.items.length - this.#dropped;
  }

  override peek(): unknown {
    return this.items[this.#dropped];
  }

  override drop(): void {
    if (++this.#dropped > this.count) this.reset(this.waiting());
  }

  override reset(items: unknown[]): this {
    this.#dropped = 0;
    return super.reset(items);
  }

  override [Symbol.iterator](): Iterator<unknown> {
    return new GuardedIterator(this, this.waiting());
  }
}

function defineWaitingLine(jsClass: typeof Stack, name: string, putName: string, takeName: string): void {
  const create = (T: RuntimeType): Stack => definition.of(T).allocate() as Stack;

  function peek(self: Stack): unknown {
    if (self.count === 0) throw invalidOperation(`${name} empty.`);
    return self.peek();
  }

  function take(self: Stack): unknown {
    const item = peek(self);
    self.version++;
    self.drop();
    return item;
  }

  const attempt = (read: (self: Stack) => unknown) => (self: Stack, result: Ref, T: RuntimeType) => {
    const hasItem = self.count > 0;
    result.value = hasItem ? read(self) : T.defaultValue();
    return hasItem;
  };

  const definition: TypeDefinition = defineType(
    GENERIC,
    `class ${name}<T> : IReadOnlyCollection<T>, ICollection`,
    {
      [`${name}()`]: create,
      [`${name}(int capacity)`]: ignoringCapacity(create),
      [`${name}(IEnumerable<T> collection)`]: (items: Enumerable | null, T: RuntimeType) =>
        create(T).reset(toItems(items, "collection")),
      ...SEQUENCE_MEMBERS,
      [`void ${putName}(T item)`]: (self: Stack, item: unknown) => self.put(item),
      [`T ${takeName}()`]: take,
      [`bool Try${takeName}(out T result)`]: attempt(take),
      "T Peek()": peek,
      "bool TryPeek(out T result)": attempt(peek),
      "void Clear()": (self: Stack) => void self.reset([]),
      "T[] ToArray()": (self: Stack, T: RuntimeType) => arrayOf(T, [...self]),
    },
    {
      jsClass,
      serializable: true,
      assembly: COLLECTIONS_ASSEMBLY,
      surrogate: {
        save: (self: Stack) => self.waiting(),
        restore: (self: Stack, items: unknown[]) => void self.reset([...items]),
      },
    },
  );
}

defineWaitingLine(Queue, "Queue", "Enqueue", "Dequeue");
defineWaitingLine(Stack, "Stack", "Push", "Pop");
