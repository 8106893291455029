import type { FieldDescriptor, TypeDescriptor } from "../assembly/assembly.ts";
import { delegateParts, typeOf } from "../assembly/reflection.ts";
import { checkPayloadSize } from "./byte-writer.ts";
import { BINARY_CLASSES, type ContainerTag, NULL_PROTOTYPE, Tag } from "./format.ts";

/** What a container holds, in the order in which it is written. */
export interface Contents {
  readonly tag: ContainerTag;
  readonly id: string;
  readonly type: TypeDescriptor | null;
  readonly values: readonly unknown[];
  /** One for each value when `tag` is `object`; otherwise empty. */
  readonly fields: readonly FieldDescriptor[];
}

/** `leaf` has no references inside it. `opaque` hides its state, as a promise or a built-in function does. */
export type Anatomy = Contents | "leaf" | "opaque";

const LEAF_PROTOTYPES = new Set<unknown>([Date, RegExp, ...BINARY_CLASSES].map(({ prototype }) => prototype));

export function isPrimitive(value: unknown): boolean {
  const kind = typeof value;
  return value === null || (kind !== "object" && kind !== "function" && kind !== "symbol");
}

/** The type, then its base classes. */
export function lineage(type: TypeDescriptor): TypeDescriptor[] {
  return type.base ? [type, ...lineage(type.base)] : [type];
}

export function keyOf(field: FieldDescriptor): string | symbol {
  return field.key ?? field.name;
}

const instanceFieldCache = new WeakMap<TypeDescriptor, ReadonlyMap<string, FieldDescriptor>>();

/** By their names on the wire, where a field that a subclass hides is `Base+name`. */
export function instanceFields(type: TypeDescriptor): ReadonlyMap<string, FieldDescriptor> {
  const cached = instanceFieldCache.get(type);
  if (cached) return cached;
  const fields = new Map<string, FieldDescriptor>();
  const keys = new Set<string | symbol>();
  for (const owner of lineage(type))
    for (const field of owner.fields) {
      if (field.readStatic || keys.has(keyOf(field))) continue;
      keys.add(keyOf(field));
      const name = fields.has(field.name) ? `${owner.name}+${field.name}` : field.name;
      fields.set(name, name === field.name ? field : { ...field, name, key: keyOf(field) });
    }
  instanceFieldCache.set(type, fields);
  return fields;
}

/** The declared fields that `holder` has, and the properties that JavaScript code added to it. */
export function fieldContents(
  holder: object,
  type: TypeDescriptor | null,
  keep: (field: FieldDescriptor) => boolean,
): Contents {
  const declared = type ? [...instanceFields(type).values()] : [];
  const fields = declared.filter((field) => keyOf(field) in holder && keep(field));
  const values = fields.map((field): unknown => Reflect.get(holder, keyOf(field)));
  const actualType = typeOf(holder);
  const known = new Set(actualType ? Array.from(instanceFields(actualType).values(), keyOf) : []);
  for (const key of type ? Object.keys(holder) : Reflect.ownKeys(holder)) {
    const field = { name: String(key), type: "" };
    const property = Object.getOwnPropertyDescriptor(holder, key);
    if (known.has(key) || !property?.enumerable || !keep(field)) continue;
    fields.push(field);
    // An accessor is a function, and a symbol means nothing to another process: both must be refused.
    values.push(typeof key === "symbol" ? key : (property.get ?? property.set ?? property.value));
  }
  const id = type?.id ?? (Object.getPrototypeOf(holder) === null ? NULL_PROTOTYPE : "");
  return { tag: Tag.object, id, type, values, fields };
}

/** How one serializer sees objects. */
export interface Perspective {
  /** Asks surrogates for their contents alone. */
  readonly contentsOnly?: boolean;
  keeps?(holder: object, field: FieldDescriptor): boolean;
  /** The type to write an object as, when that is not its own. */
  typeFor?(value: object): TypeDescriptor | undefined;
}

function sequence(
  tag: ContainerTag,
  values: readonly unknown[],
  type: TypeDescriptor | null = null,
): Contents {
  checkPayloadSize(values.length);
  return { tag, id: type?.id ?? "", type, values, fields: [] };
}

/** `Object` for an ordinary object; `Math`, `JSON` and `Arguments` for those that only look like one. */
function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

export function anatomyOf(value: unknown, perspective: Perspective = {}): Anatomy {
  if (typeof value === "function") {
    const parts = delegateParts(value);
    return parts ? { ...sequence(Tag.delegate, [parts.target]), id: parts.method.id } : "opaque";
  }
  if (typeof value !== "object" || value === null) return typeof value === "symbol" ? "opaque" : "leaf";
  const keep = (field: FieldDescriptor): boolean =>
    !field.nonSerialized && (perspective.keeps?.(value, field) ?? true);
  const type = perspective.typeFor?.(value) ?? typeOf(value);
  if (type?.surrogate)
    return sequence(Tag.surrogate, [type.surrogate.save(value, perspective.contentsOnly)], type);
  if (type?.name.endsWith("[]") && Array.isArray(value)) return sequence(Tag.array, value, type);
  if (type) {
    const hidesState = type.assemblyName !== undefined && !type.serializable;
    return hidesState || type.builtInBase ? "opaque" : fieldContents(value, type, keep);
  }
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Array.prototype) return sequence(Tag.array, value as unknown[]);
  if (prototype === Set.prototype) return sequence(Tag.set, [...(value as Set<unknown>)]);
  if (prototype === Map.prototype) return sequence(Tag.map, [...(value as Map<unknown, unknown>)].flat());
  if (prototype === Object.prototype || prototype === null)
    return tagOf(value) === "Object" ? fieldContents(value, null, keep) : "opaque";
  return LEAF_PROTOTYPES.has(prototype) ? "leaf" : "opaque";
}

/** As a reader would call the type of any value. */
export function typeNameOf(value: unknown): string {
  if (typeof value !== "object" || value === null) return typeof value;
  const className: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  const isTelling = typeof className === "string" && className !== "" && className !== "Object";
  return typeOf(value)?.name ?? (isTelling ? className : tagOf(value));
}
