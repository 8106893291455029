/*
 * The playground's own wire format.
 *
 *   payload  MAGIC VERSION name(owner) name(method) form name(type id) name(type) count field*
 *   value    MAGIC VERSION item                      a broadcast's value
 *   field    name name(declared type) item
 *   item     tag, then what `Tag` says
 *   name     0 text | count(offset) of the text of an earlier name
 *   text     count(length × 2) UTF-8 | count(length × 2 + 1) UTF-16, for lone surrogates
 *   count    unsigned LEB128
 *
 * A method's id is `owner::method`, or else the whole of `owner`, which `WHOLE_ID` in `form` then says.
 * The target's type is empty when it is the last part of its id.
 * A container states its length and references are offsets, so a reader can start at any item.
 */
export const MAGIC = "STOW";
export const VERSION = 1;

/** `whole` is a target without fields of its own, such as a list; it travels as one field, `this`. */
export const TargetForm = { none: 0, fields: 1, whole: 2 } as const;

export const WHOLE_ID = 4;

export function lastPartOf(typeId: string): string {
  return typeId.slice(Math.max(typeId.lastIndexOf("+"), typeId.lastIndexOf(".")) + 1);
}

export const Tag = {
  null: 0,
  undefined: 1,
  false: 2,
  true: 3,
  /** A gap in a sparse array. */
  hole: 4,
  /** A zigzag count. */
  integer: 5,
  double: 6,
  /** Decimal text. */
  bigint: 7,
  string: 8,
  /** The offset of an earlier item; 0 is the target. */
  reference: 9,
  date: 10,
  /** Source text, flags text, and lastIndex as a double. */
  regexp: 11,
  /** An index into `BINARY_CLASSES`, a byte count and the bytes. */
  binary: 12,
  // Containers: a 32-bit length of the rest, name(id), name(type), a count of entries, the entries.
  array: 13,
  set: 14,
  /** Keys and values alternate. */
  map: 15,
  /** Entries are fields. The id is empty for a plain object. */
  object: 16,
  /** One entry: what the type's surrogate saved. */
  surrogate: 17,
  /** One entry: the target. The id is the method's. */
  delegate: 18,
} as const;

export type ContainerTag = (typeof Tag)["array" | "set" | "map" | "object" | "surrogate" | "delegate"];

export function isContainerTag(tag: number): tag is ContainerTag {
  return tag >= Tag.array && tag <= Tag.delegate;
}

/** Stands for the type id of an object without a prototype. */
export const NULL_PROTOTYPE = "null prototype";

export const HOLE = Symbol("hole");

export const BINARY_CLASSES = [
  ArrayBuffer,
  DataView,
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
] as const;
