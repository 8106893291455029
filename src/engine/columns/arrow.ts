import * as arrow from "apache-arrow";
import type { DataType, Field, Schema } from "../../core/data-type.ts";
import { countBits } from "./bitmap.ts";
import { fromCells } from "./cells.ts";
import { childTypes, type Batch, type ColumnData } from "./column-data.ts";

function toArrowType(type: DataType): arrow.DataType {
  switch (type.kind) {
    case "null":
      return new arrow.Null();
    case "boolean":
      return new arrow.Bool();
    case "byte":
      return new arrow.Int8();
    case "short":
      return new arrow.Int16();
    case "integer":
      return new arrow.Int32();
    case "long":
      return new arrow.Int64();
    case "float":
      return new arrow.Float32();
    case "double":
      return new arrow.Float64();
    case "string":
      return new arrow.Utf8();
    case "binary":
      return new arrow.Binary();
    case "date":
      return new arrow.DateDay();
    case "timestamp":
      return new arrow.TimestampMicrosecond("UTC");
    case "decimal":
      return new arrow.Decimal(type.scale, type.precision, 128);
    case "array":
      return new arrow.List(
        toArrowField({ name: "element", type: type.element, nullable: type.containsNull }),
      );
    case "map":
      return new arrow.Map_(toArrowField({ name: "entries", type: childTypes(type)[0], nullable: false }));
    case "struct":
      return new arrow.Struct(type.fields.map(toArrowField));
  }
}

function toArrowField({ name, type, nullable }: Field): arrow.Field {
  return new arrow.Field(name, toArrowType(type), nullable);
}

/** Shares the column's buffers. */
function toArrowData(column: ColumnData, type: arrow.DataType): arrow.Data {
  const { length, validity, values, offsets } = column;
  const nullCount = validity ? length - countBits(validity, length) : 0;
  const children = column.children.map((child, index) => toArrowData(child, type.children[index].type));
  const buffers = {
    [arrow.BufferType.OFFSET]: offsets.length > 0 ? offsets : undefined,
    [arrow.BufferType.DATA]:
      column.type.kind === "decimal" ? new Uint32Array(values.buffer, values.byteOffset, length * 4) : values,
    [arrow.BufferType.VALIDITY]: nullCount > 0 && validity ? validity : new Uint8Array(0),
  };
  return new arrow.Data(type, 0, length, nullCount, buffers, children);
}

function toArrowBatch(schema: Schema, { rowCount, columns }: Batch): arrow.RecordBatch {
  const fields = schema.map(toArrowField);
  const children = columns.map((column, index) => toArrowData(column, fields[index].type));
  const data = arrow.makeData({ type: new arrow.Struct(fields), length: rowCount, nullCount: 0, children });
  const batch = new arrow.RecordBatch(new arrow.Schema(fields), data);
  // The constructor merges fields by name, which gives two columns of one name the same type.
  return Object.assign(batch, { schema: new arrow.Schema(fields), data });
}

export function toArrowTable(schema: Schema, batches: readonly Batch[]): arrow.Table {
  const empty = { rowCount: 0, columns: schema.map(({ type }) => fromCells(type, [])) };
  return new arrow.Table(
    (batches.length > 0 ? batches : [empty]).map((batch) => toArrowBatch(schema, batch)),
  );
}

/** An Arrow IPC stream. */
export function toArrowStream(schema: Schema, batches: readonly Batch[]): Uint8Array {
  return arrow.RecordBatchStreamWriter.writeAll(toArrowTable(schema, batches)).toUint8Array(true);
}
