/** A TypeScript type, reduced to what decides how a Spark value is passed as it or returned from it. */
export type ValueShape = {
  /** As the checker prints the type, for messages. */
  readonly text: string;
  /** What stands for Spark's null. Absent when the type admits neither. */
  readonly missing?: "null" | "undefined";
} & (
  | { readonly kind: "string" | "number" | "bigint" | "boolean" | "date" }
  /** `any` and `unknown`. */
  | { readonly kind: "any" }
  /** `Row` and `RecordBatch` from the `spark` module. */
  | { readonly kind: "row" | "batch" }
  /** `name` is the class: `Uint8Array`, `Float64Array` and so on. */
  | { readonly kind: "typed-array"; readonly name: string }
  /** `vector` is `Vector<T>` from the `spark` module. */
  | { readonly kind: "array" | "set" | "vector"; readonly element: ValueShape }
  /** `record` is an object type with a string index signature. */
  | { readonly kind: "map" | "record"; readonly key: ValueShape; readonly value: ValueShape }
  | {
      readonly kind: "object";
      readonly fields: readonly { readonly name: string; readonly shape: ValueShape }[];
    }
  /** Functions, promises, `void`, mixed unions, type parameters, and a type inside itself. */
  | { readonly kind: "other" }
);

/** What the type checker knows of a function that is handed to Spark. Plain data. */
export interface UdfSignature {
  readonly parameters: readonly { readonly name: string; readonly shape: ValueShape }[];
  /** The last parameter is an array of all further arguments. */
  readonly hasRest?: boolean;
  readonly result: ValueShape;
}

const signatures = new WeakMap<object, UdfSignature>();

/** Compiled snippets wrap each function that they hand to Spark in a call of this. */
export function withSignature<F>(f: F, signature: UdfSignature): F {
  if (typeof f === "function") signatures.set(f, signature);
  return f;
}

export function signatureOf(f: object): UdfSignature | undefined {
  return signatures.get(f);
}
