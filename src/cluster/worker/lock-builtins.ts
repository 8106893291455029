const GLOBALS_WITH_METHODS = [
  "Array ArrayBuffer BigInt DataView Date JSON Map Math MessageChannel MessageEvent MessagePort Number",
  "Promise Reflect Set String Symbol TextDecoder TextEncoder Uint8Array WeakMap WeakSet performance",
].flatMap((line) => line.split(" "));

// Their prototypes stay open: a read-only `toString` or `name` there would forbid the same name on
// every ordinary object.
const GLOBALS_WITH_OPEN_PROTOTYPES = ["Object", "Error", "RegExp", "Function"];

const PLAIN_GLOBALS = [
  "BigInt64Array Float32Array Float64Array Int8Array Int16Array Int32Array Uint16Array Uint32Array",
  "clearTimeout eval globalThis setInterval setTimeout structuredClone",
].flatMap((line) => line.split(" "));

// V8 drops its fast paths for good once one of these is redefined.
const WATCHED_BY_V8 = new Set(["constructor", "valueOf"]);

function lock(holder: object, name: string): void {
  const value: unknown = Reflect.get(holder, name);
  Reflect.defineProperty(holder, name, { value, writable: false, configurable: false });
}

function lockMethods(holder: object | undefined): void {
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(holder ?? {})))
    if (typeof value === "function" && !WATCHED_BY_V8.has(name)) lock(holder as object, name);
  // V8 has now made the holder a dictionary, where `push` or a typed array's `length` is some thirty times
  // slower. Enumerating an heir makes it a fast object again.
  for (const _ in Object.create(holder ?? null)) break;
}

/**
 * The engine shares its worker with the snippet. With the built-ins read-only, a snippet that replaces one
 * fails at that line instead of corrupting a result. This guards against accidents; the frame is the sandbox.
 */
export function lockBuiltins(): void {
  for (const name of [...GLOBALS_WITH_METHODS, ...GLOBALS_WITH_OPEN_PROTOTYPES]) {
    const builtin = Reflect.get(globalThis, name) as { prototype?: object };
    lockMethods(builtin);
    if (GLOBALS_WITH_METHODS.includes(name)) lockMethods(builtin.prototype);
    lock(globalThis, name);
  }
  lockMethods(Object.getPrototypeOf(Uint8Array.prototype) as object);
  for (const name of PLAIN_GLOBALS) lock(globalThis, name);
}
