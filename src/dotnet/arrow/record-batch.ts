import type { Schema } from "../../core/data-type.ts";
import type { Batch } from "../../engine/columns/column-data.ts";
import { arrayOf } from "../runtime/arrays.ts";
import { defineType, type Members } from "../runtime/define.ts";
import { exception, outOfRange, required } from "../runtime/exception.ts";
import { DotnetObject } from "../runtime/objects.ts";
import type { JsClass } from "../runtime/runtime-type.ts";
import { type Enumerable, iterate } from "../runtime/sequences.ts";
import { ARROW_ARRAY, type ArrowArray, toArrowArray } from "./arrays.ts";
import { ARROW_ASSEMBLY, type ArrowType, arrowTypeOf } from "./types.ts";

class Field extends DotnetObject {
  name = "";
  type: ArrowType | null = arrowTypeOf({ kind: "null" });
  nullable = true;
}

class FieldBuilder extends Field {}

class ArrowSchema extends DotnetObject {
  fields: Field[] = [];
}

class SchemaBuilder extends ArrowSchema {}

export class RecordBatch extends DotnetObject {
  schema = new ArrowSchema();
  arrays: ArrowArray[] = [];
  length = 0;
}

function declare(header: string, jsClass: JsClass, members: Members): void {
  defineType("Apache.Arrow", header, members, { assembly: ARROW_ASSEMBLY, jsClass });
}

function makeField(name: string, type: ArrowType | null, nullable: boolean): Field {
  return Object.assign(new Field(), { name, type, nullable });
}

function makeSchema(fields: Field[]): ArrowSchema {
  return Object.assign(new ArrowSchema(), { fields });
}

function makeBatch(schema: ArrowSchema, arrays: ArrowArray[], length: number): RecordBatch {
  return Object.assign(new RecordBatch(), { schema, arrays, length });
}

function itemAt<Item>(items: readonly Item[], index: number): Item {
  if (index >= 0 && index < items.length) return items[index];
  const message = "Index was out of range. Must be non-negative and less than the size of the collection.";
  throw outOfRange("index", message);
}

function fieldIndex({ fields }: ArrowSchema, name: string): number {
  const index = fields.findIndex((field) => field.name === name);
  if (index < 0) throw exception("InvalidOperationException", "Sequence contains no matching element");
  return index;
}

function addField(builder: SchemaBuilder, field: Field): SchemaBuilder {
  builder.fields.push(required(field, "field"));
  return builder;
}

const buildField = ({ name, type, nullable }: FieldBuilder): Field => makeField(name, type, nullable);

declare("class Field", Field, {
  "Field(string name, IArrowType dataType, bool nullable)": makeField,
  "string Name { get; }": (self: Field) => self.name,
  "IArrowType DataType { get; }": (self: Field) => self.type,
  "bool IsNullable { get; }": (self: Field) => self.nullable,
});

declare("class Field.Builder", FieldBuilder, {
  "Builder()": () => new FieldBuilder(),
  "Field.Builder Name(string value)": (self: FieldBuilder, name: string) =>
    Object.assign(self, { name: required(name?.trim() ? name : null, "value") }),
  "Field.Builder DataType(IArrowType type)": (self: FieldBuilder, type: ArrowType) =>
    Object.assign(self, { type }),
  "Field.Builder Nullable(bool value)": (self: FieldBuilder, nullable: boolean) =>
    Object.assign(self, { nullable }),
  "Field Build()": buildField,
});

declare("class Schema", ArrowSchema, {
  "Schema(IEnumerable<Field> fields, IEnumerable<KeyValuePair<string, string>> metadata)": (
    fields: Enumerable<Field>,
  ) => makeSchema([...iterate(fields)]),
  "int GetFieldIndex(string name)": fieldIndex,
  "Field GetFieldByIndex(int i)": (self: ArrowSchema, index: number) => itemAt(self.fields, index),
  "Field GetFieldByName(string name)": (self: ArrowSchema, name: string) =>
    self.fields.find((field) => field.name === name) ?? null,
});

declare("class Schema.Builder", SchemaBuilder, {
  "Builder()": () => new SchemaBuilder(),
  "Schema.Builder Field(Field field)": addField,
  "Schema.Builder Field(Action<Field.Builder> fieldBuilderAction)": (
    self: SchemaBuilder,
    configure: (builder: FieldBuilder) => void,
  ) => {
    const builder = new FieldBuilder();
    configure(builder);
    return addField(self, buildField(builder));
  },
  "Schema Build()": (self: SchemaBuilder) => makeSchema([...self.fields]),
});

declare("class RecordBatch", RecordBatch, {
  "RecordBatch(Schema schema, IEnumerable<IArrowArray> data, int length)": (
    schema: ArrowSchema,
    data: Enumerable<ArrowArray>,
    length: number,
  ) => makeBatch(required(schema, "schema"), [...iterate(required(data, "data"))], length),
  "Schema Schema { get; }": (self: RecordBatch) => self.schema,
  "int Length { get; }": (self: RecordBatch) => self.length,
  "int ColumnCount { get; }": (self: RecordBatch) => self.arrays.length,
  "IEnumerable<IArrowArray> Arrays { get; }": (self: RecordBatch) => arrayOf(ARROW_ARRAY, [...self.arrays]),
  "IArrowArray Column(int i)": (self: RecordBatch, index: number) => itemAt(self.arrays, index),
  "IArrowArray Column(string columnName)": (self: RecordBatch, name: string) =>
    itemAt(self.arrays, fieldIndex(self.schema, name)),
});

export function toRecordBatch({ rowCount, columns }: Batch, schema: Schema): RecordBatch {
  const fields = schema.map(({ name, type, nullable }) => makeField(name, arrowTypeOf(type), nullable));
  return makeBatch(makeSchema(fields), columns.map(toArrowArray), rowCount);
}
