import type { LoadedAssembly, TypeDescriptor } from "../assembly/assembly.ts";
import { createDelegate } from "../assembly/reflection.ts";
import type { ByteReader, ContainerHeader } from "./byte-reader.ts";
import { instanceFields, keyOf } from "./contents.ts";
import { type ContainerTag, HOLE, isContainerTag, NULL_PROTOTYPE, Tag } from "./format.ts";
import { readLeaf } from "./leaf-reader.ts";
import { findType } from "./library-types.ts";

interface OpenContainer {
  readonly tag: ContainerTag;
  readonly header: ContainerHeader;
  readonly holder: object;
  readonly type: TypeDescriptor | undefined;
  next: number;
  /** A map's key, or a surrogate's state. */
  held?: unknown;
}

export type Revive = (instance: object, type: TypeDescriptor) => void;

export function setField(
  holder: object,
  type: TypeDescriptor | undefined,
  name: string,
  value: unknown,
): void {
  const field = type && instanceFields(type).get(name);
  const key = field ? keyOf(field) : name;
  if (field || !(key in holder)) Reflect.set(holder, key, value);
  else Object.defineProperty(holder, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Rebuilds items without recursion. An object exists before its contents do, so cycles close. */
export class GraphReader {
  private readonly input: ByteReader;
  private readonly loaded: LoadedAssembly;
  private readonly revive: Revive | undefined;
  private readonly objects = new Map<number, unknown>();
  private readonly open: OpenContainer[] = [];
  private readonly unfinished: OpenContainer[] = [];

  constructor(input: ByteReader, loaded: LoadedAssembly, revive: Revive | undefined, target?: object) {
    this.revive = revive;
    this.input = input;
    this.loaded = loaded;
    if (target) this.objects.set(0, target);
  }

  item(): unknown {
    const value = this.begin(this.input.byte());
    for (let top = this.open.at(-1); top; top = this.open.at(-1)) {
      if (top.next < top.header.count) this.fill(top, top.next++);
      else {
        this.input.expectOffset(top.header.end);
        if (top.tag === Tag.surrogate || (this.revive && top.tag === Tag.object)) this.unfinished.push(top);
        this.open.pop();
      }
    }
    return value;
  }

  /** Surrogates come last, because a hash table needs its keys whole. */
  finish(): void {
    this.input.expectOffset();
    for (const { type, holder, held } of this.unfinished) {
      if (type?.surrogate) type.surrogate.restore(holder, held);
      else if (type) this.revive?.(holder, type);
    }
  }

  private fill(container: OpenContainer, index: number): void {
    const { tag, holder } = container;
    const name = tag === Tag.object ? this.input.name() : "";
    if (tag === Tag.object) this.input.name();
    const value = this.begin(this.input.byte());
    if (tag === Tag.object) setField(holder, container.type, name, value);
    else if (tag === Tag.set) (holder as Set<unknown>).add(value);
    else if (tag === Tag.map && index % 2 === 1) (holder as Map<unknown, unknown>).set(container.held, value);
    else if (tag !== Tag.array) container.held = value;
    else if (value === HOLE) (holder as unknown[]).length++;
    else (holder as unknown[]).push(value);
  }

  private begin(tag: number): unknown {
    const offset = this.input.offset - 1;
    if (tag === Tag.reference) {
      const earlier = this.objects.get(this.input.count());
      if (earlier === undefined) throw this.input.damaged();
      return earlier;
    }
    const value = isContainerTag(tag) ? this.container(tag) : readLeaf(this.input, tag);
    if (tag >= Tag.date) this.objects.set(offset, value);
    return value;
  }

  private container(tag: ContainerTag): object {
    const header = this.input.containerHeader();
    if (tag === Tag.delegate) return this.delegate(header.id);
    const isTyped = header.id !== "" && header.id !== NULL_PROTOTYPE;
    const type = isTyped ? findType(this.loaded, header.id) : undefined;
    const expectedTag = type?.surrogate ? Tag.surrogate : type?.name.endsWith("[]") ? Tag.array : Tag.object;
    if (isTyped ? !type || tag !== expectedTag : tag === Tag.surrogate) throw this.input.damaged();
    const holder = type?.allocate() ?? emptyContainer(tag, header.id);
    this.open.push({ tag, header, holder, type, next: 0 });
    return holder;
  }

  private delegate(methodId: string): object {
    const method = this.loaded.findMethod(methodId);
    const targetTag = this.input.byte();
    if (!method || targetTag === Tag.delegate) throw this.input.damaged();
    return createDelegate(method, this.begin(targetTag) as object | null);
  }
}

function emptyContainer(tag: ContainerTag, id: string): object {
  if (tag === Tag.array) return [];
  if (tag === Tag.set) return new Set();
  if (tag === Tag.map) return new Map();
  return id === NULL_PROTOTYPE ? (Object.create(null) as object) : {};
}
