export type AtomicKind =
  | "null"
  | "boolean"
  | "byte"
  | "short"
  | "integer"
  | "long"
  | "float"
  | "double"
  | "string"
  | "binary"
  | "date"
  | "timestamp";

/** A Spark SQL type, as plain data. */
export type DataType =
  | { readonly kind: AtomicKind }
  | { readonly kind: "decimal"; readonly precision: number; readonly scale: number }
  | { readonly kind: "array"; readonly element: DataType; readonly containsNull: boolean }
  | {
      readonly kind: "map";
      readonly key: DataType;
      readonly value: DataType;
      readonly valueContainsNull: boolean;
    }
  | { readonly kind: "struct"; readonly fields: Schema };

export interface Field {
  readonly name: string;
  readonly type: DataType;
  readonly nullable: boolean;
}

export type Schema = readonly Field[];

/**
 * One value outside a column; its `DataType` says how to read it.
 * byte to double: number. long: bigint. decimal: the unscaled bigint. date: days since 1970.
 * timestamp: bigint microseconds, UTC. array and struct: their cells in order. map: `[key, value]` pairs.
 */
export type Cell = null | boolean | number | bigint | string | Uint8Array | readonly Cell[];
