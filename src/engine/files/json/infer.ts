import type { DataType, Field, Schema } from "../../../core/data-type.ts";
import * as types from "../../types/data-types.ts";
import type { ReadOptions } from "../read-options.ts";
import { digitsOf, parseExactNumber, parseLong, textParser } from "../text-values.ts";
import { widerNumber } from "../wider-number.ts";
import { JsonNumber, type JsonValue } from "./parser.ts";

/** A type that is still being widened. Objects and arrays change in place, so a record costs no copies. */
type Shape = DataType | Map<string, Shape> | [element: Shape];

function exactType(text: string): DataType | null {
  const decimal = parseExactNumber(text);
  if (!decimal || decimal.scale < 0) return null;
  const precision = Math.max(digitsOf(decimal), decimal.scale);
  return precision <= types.MAX_PRECISION ? types.decimalType(precision, decimal.scale) : null;
}

/** Finds the narrowest schema that holds every record that it is shown, by Spark's rules. */
export class JsonSchemaInference {
  readonly #root = new Map<string, Shape>();
  readonly #primitivesAsString: boolean;
  readonly #prefersDecimal: boolean;
  readonly #dropAllNull: boolean;
  readonly #isTimestamp: (text: string) => boolean;

  constructor(options: ReadOptions) {
    this.#primitivesAsString = options.flag("primitivesAsString") ?? false;
    this.#prefersDecimal = options.flag("prefersDecimal") ?? false;
    this.#dropAllNull = options.flag("dropFieldIfAllNull") ?? false;
    const parse = options.flag("inferTimestamp") ? textParser(types.TIMESTAMP, options) : null;
    this.#isTimestamp = (text) => parse !== null && parse(text) !== null;
  }

  see(record: Map<string, JsonValue>): void {
    this.#widen(this.#root, record);
  }

  addTextColumn(name: string): void {
    this.#root.set(name, types.STRING);
  }

  schema(): Schema {
    return this.#fieldsOf(this.#root);
  }

  #widen(shape: Shape, value: JsonValue): Shape {
    if (value === null || value === "" || shape === types.STRING) return shape;
    if (value instanceof Map) {
      const members = shape === types.NULL ? new Map<string, Shape>() : shape;
      if (!(members instanceof Map)) return types.STRING;
      for (const [name, member] of value)
        members.set(name, this.#widen(members.get(name) ?? types.NULL, member));
      return members;
    }
    if (Array.isArray(value)) {
      const array: Shape = shape === types.NULL ? [types.NULL] : shape;
      if (!Array.isArray(array)) return types.STRING;
      for (const element of value) array[0] = this.#widen(array[0], element);
      return array;
    }
    const type = this.#primitiveType(value);
    if (shape === types.NULL || shape === type) return type;
    const bothNumbers = "kind" in shape && types.isNumeric(shape) && types.isNumeric(type);
    return bothNumbers ? widerNumber(shape, type) : types.STRING;
  }

  #primitiveType(value: boolean | string | JsonNumber): DataType {
    if (typeof value === "string")
      return (
        (this.#prefersDecimal && exactType(value)) ||
        (this.#isTimestamp(value) ? types.TIMESTAMP : types.STRING)
      );
    if (this.#primitivesAsString) return types.STRING;
    if (typeof value === "boolean") return types.BOOLEAN;
    if (value.integral && (value.text.length < 19 || parseLong(value.text) !== null)) return types.LONG;
    return ((value.integral || this.#prefersDecimal) && exactType(value.text)) || types.DOUBLE;
  }

  #fieldsOf(members: Map<string, Shape>): Field[] {
    return [...members.keys()].sort().flatMap((name) => {
      const type = name === "" ? null : this.#typeOf(members.get(name)!);
      return type ? [{ name, type, nullable: true }] : [];
    });
  }

  /** Null for what Spark leaves out, such as an object without members. */
  #typeOf(shape: Shape): DataType | null {
    if (shape instanceof Map) {
      const fields = this.#fieldsOf(shape);
      return fields.length > 0 ? types.structType(fields) : null;
    }
    if (Array.isArray(shape)) {
      const element = this.#typeOf(shape[0]);
      return element && types.arrayType(element);
    }
    if (shape !== types.NULL) return shape;
    return this.#dropAllNull ? null : types.STRING;
  }
}
