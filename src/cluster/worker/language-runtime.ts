import type { NativeError } from "../../core/problem.ts";
import type { UdfHost } from "../../engine/task.ts";

/** What differs between the workers of the two languages. */
export interface LanguageRuntime {
  /** The argument of an `AssemblyFactory`. */
  createLibrary(print: (text: string) => void): unknown;
  createUdfHost(partition: number): UdfHost;
  /** Undefined when no snippet in this language could have thrown it. */
  describeThrown(thrown: unknown): NativeError | undefined;
}
