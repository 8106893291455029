// What snippets may use beyond ES2023: the globals that browser workers and Node have in common.

/** Prints to the output. On an executor, each line is labelled with that executor. */
declare var console: {
  /** Prints its arguments, separated by spaces, and a line break. */
  log(...values: unknown[]): void;
  info(...values: unknown[]): void;
  debug(...values: unknown[]): void;
  warn(...values: unknown[]): void;
  error(...values: unknown[]): void;
  /** Prints one value, however deep it is. */
  dir(value: unknown): void;
  /** Prints `values` when `holds` is false. */
  assert(holds: unknown, ...values: unknown[]): void;
  /** Prints a row for each element or property, such as the rows that `collect` gave. */
  table(data: unknown, columns?: readonly string[]): void;
  /** Indents what follows, until `groupEnd`. */
  group(...values: unknown[]): void;
  groupEnd(): void;
  /** Prints how often it has been called with this label, in this worker. */
  count(label?: string): void;
  /** Starts a stopwatch, which `timeEnd` prints. */
  time(label?: string): void;
  timeEnd(label?: string): void;
};

/** Calls `callback` once, after `milliseconds`. The run waits for it. */
declare function setTimeout<A extends unknown[]>(callback: (...values: A) => void, milliseconds?: number, ...values: A): number;
declare function clearTimeout(id: number | undefined): void;
/** Calls `callback` every `milliseconds`. The run lasts until it is cleared. */
declare function setInterval<A extends unknown[]>(callback: (...values: A) => void, milliseconds?: number, ...values: A): number;
declare function clearInterval(id: number | undefined): void;
declare function queueMicrotask(callback: () => void): void;
/** Ends this worker at once. On an executor, its task is tried again on a new one. */
declare function close(): void;
/** Makes a deep copy. */
declare function structuredClone<T>(value: T): T;
/** Decodes base64 to a string with one character per byte. */
declare function atob(base64: string): string;
/** Encodes a string with one character per byte as base64. */
declare function btoa(bytes: string): string;

declare var performance: {
  /** Milliseconds since this worker started. */
  now(): number;
};

declare var crypto: {
  /** Fills an integer array with random values, and returns it. */
  getRandomValues<T extends ArrayBufferView>(array: T): T;
};

/** Turns text into UTF-8 bytes. */
declare class TextEncoder {
  readonly encoding: string;
  encode(text?: string): Uint8Array<ArrayBuffer>;
  encodeInto(text: string, destination: Uint8Array): { read: number; written: number };
}

/** Turns bytes into text. */
declare class TextDecoder {
  constructor(encoding?: string, options?: { fatal?: boolean; ignoreBOM?: boolean });
  readonly encoding: string;
  decode(bytes?: ArrayBuffer | ArrayBufferView, options?: { stream?: boolean }): string;
}

/** A parsed address. */
declare class URL {
  constructor(url: string | URL, base?: string | URL);
  static canParse(url: string | URL, base?: string | URL): boolean;
  hash: string;
  host: string;
  hostname: string;
  href: string;
  readonly origin: string;
  password: string;
  pathname: string;
  port: string;
  protocol: string;
  search: string;
  readonly searchParams: URLSearchParams;
  username: string;
  toJSON(): string;
}

/** The query part of an address. */
declare class URLSearchParams {
  constructor(query?: string | string[][] | Record<string, string> | URLSearchParams);
  readonly size: number;
  append(name: string, value: string): void;
  delete(name: string): void;
  get(name: string): string | null;
  getAll(name: string): string[];
  has(name: string): boolean;
  set(name: string, value: string): void;
  sort(): void;
  forEach(callback: (value: string, name: string) => void): void;
  keys(): IterableIterator<string>;
  values(): IterableIterator<string>;
  entries(): IterableIterator<[string, string]>;
  [Symbol.iterator](): IterableIterator<[string, string]>;
}
