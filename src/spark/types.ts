import type { DataType as CoreType, Schema } from "../core/data-type.ts";
import { invalidArgument } from "../engine/problems.ts";
import { parseDataType, parseSchema } from "../engine/sql/parse-type.ts";
import * as core from "../engine/types/data-types.ts";
import { declareApiClass } from "./api-class.ts";

/** The type of a column. Wherever one is taken, its SQL name does too: `"int"`, `"array<string>"`. */
export abstract class DataType {
  /** @internal */
  readonly core: CoreType;

  /** @internal */
  constructor(type: CoreType) {
    this.core = type;
  }

  /** The name that `printSchema` shows, such as `long` or `array`. */
  get typeName(): string {
    return core.typeName(this.core);
  }

  /** The type as SQL writes it, such as `bigint` or `array<string>`. */
  get simpleString(): string {
    return core.simpleString(this.core);
  }

  toString(): string {
    return this.simpleString;
  }
}

/** The type of a bare NULL. */
export class NullType extends DataType {
  constructor() {
    super(core.NULL);
  }
}

/** True or false. */
export class BooleanType extends DataType {
  constructor() {
    super(core.BOOLEAN);
  }
}

/** An 8-bit integer. */
export class ByteType extends DataType {
  constructor() {
    super(core.BYTE);
  }
}

/** A 16-bit integer. */
export class ShortType extends DataType {
  constructor() {
    super(core.SHORT);
  }
}

/** A 32-bit integer. */
export class IntegerType extends DataType {
  constructor() {
    super(core.INTEGER);
  }
}

/** A 64-bit integer, read as a `bigint`. */
export class LongType extends DataType {
  constructor() {
    super(core.LONG);
  }
}

/** A 32-bit floating-point number. */
export class FloatType extends DataType {
  constructor() {
    super(core.FLOAT);
  }
}

/** A 64-bit floating-point number. */
export class DoubleType extends DataType {
  constructor() {
    super(core.DOUBLE);
  }
}

/** Text. */
export class StringType extends DataType {
  constructor() {
    super(core.STRING);
  }
}

/** Bytes, read as a `Uint8Array`. */
export class BinaryType extends DataType {
  constructor() {
    super(core.BINARY);
  }
}

/** A day, read as a `Date` at midnight UTC. */
export class DateType extends DataType {
  constructor() {
    super(core.DATE);
  }
}

/** An instant, read as a `Date`. */
export class TimestampType extends DataType {
  constructor() {
    super(core.TIMESTAMP);
  }
}

/** An exact number of `precision` digits, `scale` of them after the point. A `Row` gives it as text. */
export class DecimalType extends DataType {
  constructor(precision: number = 10, scale: number = 0) {
    super(parseDataType(`decimal(${precision},${scale})`));
  }
}

/** A list of values of one type. */
export class ArrayType extends DataType {
  readonly elementType: DataType;
  readonly containsNull: boolean;

  constructor(elementType: DataType | string, containsNull: boolean = true) {
    super(core.arrayType(toDataType(elementType), containsNull));
    this.elementType = asDataType(elementType);
    this.containsNull = containsNull;
  }
}

/** Keys with values, read as a `Map`. */
export class MapType extends DataType {
  readonly keyType: DataType;
  readonly valueType: DataType;
  readonly valueContainsNull: boolean;

  constructor(keyType: DataType | string, valueType: DataType | string, valueContainsNull: boolean = true) {
    super(core.mapType(toDataType(keyType), toDataType(valueType), valueContainsNull));
    this.keyType = asDataType(keyType);
    this.valueType = asDataType(valueType);
    this.valueContainsNull = valueContainsNull;
  }
}

/** The name and type of a column, or of a struct's field. */
export class StructField {
  readonly name: string;
  readonly dataType: DataType;
  readonly isNullable: boolean;

  constructor(name: string, dataType: DataType | string, isNullable: boolean = true) {
    this.name = String(name);
    this.dataType = asDataType(dataType);
    this.isNullable = isNullable;
  }

  toString(): string {
    return `StructField(${this.name},${this.dataType.simpleString})`;
  }
}

/** A schema, or the type of a struct. Wherever one is taken, text such as `"name STRING, age INT"` does too. */
export class StructType extends DataType {
  readonly fields: readonly StructField[];

  constructor(fields: Iterable<StructField> = []) {
    const list = [...fields];
    const schema = list.map((field) => ({
      name: field.name,
      type: toDataType(field.dataType),
      nullable: field.isNullable,
    }));
    super(core.structType(schema));
    this.fields = list;
  }
}

const ATOMIC_CLASSES = {
  null: NullType,
  boolean: BooleanType,
  byte: ByteType,
  short: ShortType,
  integer: IntegerType,
  long: LongType,
  float: FloatType,
  double: DoubleType,
  string: StringType,
  binary: BinaryType,
  date: DateType,
  timestamp: TimestampType,
};

// By keys, because a minifier renames classes.
const CLASSES = {
  ...ATOMIC_CLASSES,
  decimal: DecimalType,
  array: ArrayType,
  map: MapType,
  struct: StructType,
};
for (const [kind, typeClass] of Object.entries(CLASSES))
  declareApiClass(typeClass, `Microsoft.Spark.Sql.Types.${kind[0].toUpperCase()}${kind.slice(1)}Type`);
declareApiClass(StructField, "Microsoft.Spark.Sql.Types.StructField");

/** @internal */
export function toDataType(type: DataType | string): CoreType {
  if (typeof type === "string") return parseDataType(type);
  if (type instanceof DataType) return type.core;
  throw invalidArgument("DataType", type, '"int", new IntegerType(), …');
}

/** @internal */
export function toSchema(schema: StructType | string): Schema {
  if (typeof schema === "string") return parseSchema(schema);
  if (schema instanceof StructType) return (schema.core as core.StructType).fields;
  throw invalidArgument("StructType", schema, '"name STRING, age INT"');
}

/** @internal */
export function fromSchema(schema: Schema): StructType {
  return new StructType(
    schema.map(({ name, type, nullable }) => new StructField(name, fromDataType(type), nullable)),
  );
}

/** @internal */
export function fromDataType(type: CoreType): DataType {
  switch (type.kind) {
    case "decimal":
      return new DecimalType(type.precision, type.scale);
    case "array":
      return new ArrayType(fromDataType(type.element), type.containsNull);
    case "map":
      return new MapType(fromDataType(type.key), fromDataType(type.value), type.valueContainsNull);
    case "struct":
      return fromSchema(type.fields);
    default:
      return new ATOMIC_CLASSES[type.kind]();
  }
}

function asDataType(type: DataType | string): DataType {
  return type instanceof DataType ? type : fromDataType(toDataType(type));
}
