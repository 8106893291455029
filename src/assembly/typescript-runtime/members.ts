import type { Callable } from "../assembly.ts";

/** A `#name` method or accessor lies under a symbol, since an executor builds objects without their constructors. */
export function withPrivate(object: object, key: symbol): object {
  if (key in Object(object)) return object;
  throw new TypeError(
    `Cannot read private member ${key.description} from an object whose class did not declare it`,
  );
}

/** `super`, for a lambda that was lifted out of its method. */
export function inherited(home: object, self: object, isCalled: boolean): object {
  const base = Object.getPrototypeOf(home) as object;
  return new Proxy(base, {
    get(_, key) {
      const value: unknown = Reflect.get(base, key, self);
      return isCalled && typeof value === "function" ? value.bind(self) : value;
    },
    set: (_, key, value) => Reflect.set(base, key, value, self),
  });
}

/** `{ [key]: f }`, which names an anonymous `f` after the key. */
export function namedEntry(key: PropertyKey, f: Callable): object {
  const name = typeof key === "symbol" ? key.description && `[${key.description}]` : String(key);
  if (f.name === "") Object.defineProperty(f, "name", { value: name ?? "" });
  return { [key]: f };
}

/** Sets an enum's member, and for a number the way back to its name. */
export function addEnumMember(members: Record<string, unknown>, name: string, value: unknown): unknown {
  members[name] = value;
  if (typeof value !== "string") members[value as number] = name;
  return value;
}
