import { TYPE } from "../../assembly/reflection.ts";
import { arrayOf } from "../runtime/arrays.ts";
import { EXTENSIONS_ASSEMBLY } from "../runtime/assemblies.ts";
import { cast } from "../runtime/casts.ts";
import { defineType, type Members } from "../runtime/define.ts";
import { argumentError, required } from "../runtime/exception.ts";
import { objectHash, objectsEqual, objectText } from "../runtime/objects.ts";
import { OBJECT } from "../runtime/primitives.ts";
import { Box, type RuntimeType, tag } from "../runtime/runtime-type.ts";
import { type Enumerable, iterateObjects } from "../runtime/sequences.ts";
import { Dictionary, DictionaryView, mapEntries, STORE_SURROGATE } from "./dictionary.ts";
import { ignoringCapacity } from "./guards.ts";
import { COUNT, indexOfItem } from "./interfaces.ts";
import { DICTIONARY_ENTRY, type Entry, Pair } from "./key-value-pair.ts";
import { List, LIST_SURROGATE, listMembers } from "./list.ts";
import { HashStore } from "./stores.ts";

const UNTYPED = "System.Collections";

export class ArrayList extends List {
  constructor(items: unknown[] = []) {
    super(OBJECT, items);
    this[TYPE] = ARRAY_LIST;
  }

  clone(): ArrayList {
    return new ArrayList([...this.items]);
  }
}

/** The sizes through which a Hashtable grows, and how full each gets. */
const BUCKET_COUNTS = [3, 7, 17, 37, 89, 197, 431, 919, 1931, 4049, 8419, 17519, 36353, 75431, 156437];
const LOAD_FACTOR = 0.72;

function place(buckets: (Entry | undefined)[], entry: Entry): void {
  const hash = objectHash(entry.key) & 0x7fffffff;
  const step = 1 + ((Math.imul(hash, 101) >>> 0) % (buckets.length - 1));
  let bucket = hash % buckets.length;
  while (buckets[bucket]) bucket = (bucket + step) % buckets.length;
  buckets[bucket] = entry;
}

/** Replays the insertions into .NET's buckets, which it enumerates from the last to the first. */
function inBucketOrder(entries: readonly Entry[]): Entry[] {
  const sizes = BUCKET_COUNTS.values();
  let buckets: (Entry | undefined)[] = [];
  for (const [count, entry] of entries.entries()) {
    if (count >= Math.floor(buckets.length * LOAD_FACTOR)) {
      const placed = buckets;
      buckets = Array.from({ length: sizes.next().value ?? 0 });
      if (buckets.length === 0) return [...entries];
      for (const old of placed) if (old) place(buckets, old);
    }
    place(buckets, entry);
  }
  return buckets.filter((entry) => entry !== undefined).reverse();
}

/** Only numbers have the same hash code in every process. With other keys .NET's order is random. */
class BucketStore extends HashStore {
  override *[Symbol.iterator](): Iterator<Entry> {
    const entries = Array.from({ [Symbol.iterator]: () => super[Symbol.iterator]() });
    yield* entries.every(({ key }) => key instanceof Box) ? inBucketOrder(entries) : entries;
  }
}

export class Hashtable extends Dictionary {
  constructor() {
    super(OBJECT, OBJECT, new BucketStore(OBJECT));
    this[TYPE] = HASHTABLE;
  }

  /** Unlike in a Dictionary, every change ends running enumerations. */
  override set(key: unknown, value: unknown): void {
    (this.store as BucketStore).version++;
    super.set(key, value);
  }

  override [Symbol.iterator](): Iterator<Entry> {
    return mapEntries(this.store, ({ key, value }) => new Pair(DICTIONARY_ENTRY, key, value));
  }
}

function objectsOf(collection: Enumerable | null): unknown[] {
  return [...iterateObjects(required(collection, "c"))];
}

const ARRAY_LIST: RuntimeType = defineType(
  UNTYPED,
  "class ArrayList : IList, ICloneable",
  {
    "ArrayList()": () => new ArrayList(),
    "ArrayList(int capacity)": ignoringCapacity(() => new ArrayList(), "'capacity' must be non-negative."),
    "ArrayList(ICollection c)": (collection: Enumerable | null) => new ArrayList(objectsOf(collection)),
    ...listMembers("object"),
    "int Add(object value)": (self: List, value: unknown) => {
      self.add(value);
      return self.count - 1;
    },
    "void AddRange(ICollection c)": (self: List, collection: Enumerable | null) =>
      self.insertAll(self.count, objectsOf(collection)),
    "bool Contains(object item)": (self: List, item: unknown) => indexOfItem(self.items, item, OBJECT) >= 0,
    "int IndexOf(object value)": (self: List, item: unknown) => indexOfItem(self.items, item, OBJECT),
    "void Remove(object obj)": (self: List, item: unknown) => void self.remove(item),
    "object Clone()": (self: ArrayList) => self.clone(),
    "Array ToArray(Type type)": (self: List, type: RuntimeType) =>
      arrayOf(
        type,
        self.items.map((item) => cast(item, type)),
      ),
  },
  { jsClass: ArrayList, serializable: true, surrogate: LIST_SURROGATE, assembly: EXTENSIONS_ASSEMBLY },
).of();

function view(part: keyof Entry, name: string): (self: Hashtable) => DictionaryView {
  const options = { hidden: true, id: `${UNTYPED}.Hashtable+${name}` };
  const type = defineType(UNTYPED, `class ${name} : ICollection`, {}, options).of();
  return (self) => tag(new DictionaryView(self.store, part), type);
}

const hasKey = (self: Hashtable, key: unknown): boolean => self.find(key) !== undefined;

const TABLE_MEMBERS: Members = {
  ...COUNT,
  "object this[object key] { get; set; }": {
    get: (self: Hashtable, key: unknown) => self.find(key)?.value ?? null,
    set: (self: Hashtable, key: unknown, value: unknown) => self.set(key, value),
  },
  "ICollection Keys { get; }": view("key", "KeyCollection"),
  "ICollection Values { get; }": view("value", "ValueCollection"),
  "void Add(object key, object value)": (self: Hashtable, key: unknown, value: unknown) => {
    if (self.tryAdd(key, value)) return;
    const text = objectText(key);
    throw argumentError(
      `Item has already been added. Key in dictionary: '${text}'  Key being added: '${text}'`,
    );
  },
  "bool Contains(object key)": hasKey,
  "void Remove(object key)": (self: Hashtable, key: unknown) => {
    if (self.store.remove(required(key, "key"))) (self.store as BucketStore).version++;
  },
  "void Clear()": (self: Hashtable) => self.clear(),
};

const HASHTABLE: RuntimeType = defineType(
  UNTYPED,
  "class Hashtable : ICollection",
  {
    "Hashtable()": () => new Hashtable(),
    ...TABLE_MEMBERS,
    "bool ContainsKey(object key)": hasKey,
    "bool ContainsValue(object value)": (self: Hashtable, value: unknown) =>
      [...self.store].some((entry) => objectsEqual(entry.value, value)),
  },
  { jsClass: Hashtable, serializable: true, surrogate: STORE_SURROGATE },
).of();
