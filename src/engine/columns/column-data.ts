import type { DataType } from "../../core/data-type.ts";

export type NumberArray = Int8Array | Int16Array | Int32Array | Float32Array | Float64Array;
export type ValueArray = NumberArray | Uint8Array | BigInt64Array;

/** One column in Arrow's buffer layout, as plain data. Never written to once it is built. */
export interface ColumnData {
  readonly type: DataType;
  readonly length: number;
  /** One bit per row, set when the row has a value. Null when every row has one. */
  readonly validity: Uint8Array | null;
  /** Numbers in their own width; bits for booleans; bytes for string and binary; two words per decimal. */
  readonly values: ValueArray;
  /** For string, binary, array and map: `length + 1` positions, starting at 0. Otherwise empty. */
  readonly offsets: Int32Array;
  /** An array's elements, a map's key and value struct, or a struct's fields. */
  readonly children: readonly ColumnData[];
}

export interface Batch {
  readonly rowCount: number;
  readonly columns: readonly ColumnData[];
}

const NO_BYTES = new Uint8Array(0);
const NO_OFFSETS = new Int32Array(0);

/** Gives every column one shape, which keeps the kernels monomorphic. */
export function makeColumn(
  type: DataType,
  length: number,
  parts: Partial<Omit<ColumnData, "type" | "length">>,
): ColumnData {
  const { validity = null, values = NO_BYTES, offsets = NO_OFFSETS, children = [] } = parts;
  return { type, length, validity, values, offsets, children };
}

/** Zeroed room for `length` values of a fixed-width type. */
export function allocateValues(type: DataType, length: number): ValueArray {
  switch (type.kind) {
    case "byte":
      return new Int8Array(length);
    case "short":
      return new Int16Array(length);
    case "integer":
    case "date":
      return new Int32Array(length);
    case "float":
      return new Float32Array(length);
    case "double":
      return new Float64Array(length);
    case "decimal":
      return new BigInt64Array(length * 2);
    default:
      return new BigInt64Array(length);
  }
}

/** The same memory as 32-bit words, low word first: far faster to move and compare than bigints. */
export function wordsOf(values: ValueArray): Int32Array {
  return new Int32Array(values.buffer, values.byteOffset, values.byteLength / 4);
}

/** The types of a column's `children`. */
export function childTypes(type: DataType): DataType[] {
  if (type.kind === "array") return [type.element];
  if (type.kind === "struct") return type.fields.map((field) => field.type);
  if (type.kind !== "map") return [];
  const fields = [
    { name: "key", type: type.key, nullable: false },
    { name: "value", type: type.value, nullable: type.valueContainsNull },
  ];
  return [{ kind: "struct", fields }];
}

export function isValid({ validity }: ColumnData, row: number): boolean {
  return validity === null || ((validity[row >> 3] >> (row & 7)) & 1) === 1;
}

export function columnBytes({ validity, values, offsets, children }: ColumnData): number {
  const own = (validity?.byteLength ?? 0) + values.byteLength + offsets.byteLength;
  return children.reduce((sum, child) => sum + columnBytes(child), own);
}

export function batchBytes(batch: Batch): number {
  return batch.columns.reduce((sum, column) => sum + columnBytes(column), 0);
}

export function totalRows(batches: readonly Batch[]): number {
  return batches.reduce((sum, batch) => sum + batch.rowCount, 0);
}
