import type { Cell, DataType, Schema } from "../../../core/data-type.ts";
import { isIntegral, simpleString } from "../../types/data-types.ts";
import { MICROS_PER_SECOND } from "../../types/datetime.ts";
import { formatDouble } from "../../types/format-cell.ts";
import { cellsIn } from "../cell-budget.ts";
import { fileProblems } from "../problems.ts";
import type { ReadOptions } from "../read-options.ts";
import { decimalCell, parseLong, textParser } from "../text-values.ts";
import { JsonNumber, type JsonValue } from "./parser.ts";

/** Gives undefined for a value that does not fit the type. */
type Converter = (value: JsonValue) => Cell | undefined;

const NON_NUMBERS = new Map([
  ["NaN", NaN],
  ...["+INF", "+Infinity", "Infinity"].map((text) => [text, Infinity] as const),
  ...["-INF", "-Infinity"].map((text) => [text, -Infinity] as const),
]);

/** As Jackson writes a value back, which is how Spark puts anything into a string column. */
export function jsonText(value: JsonValue): string {
  if (value instanceof JsonNumber) {
    if (value.integral) return value.text.replace(/^(-?)0+(?=\d)/, "$1").replace(/^-0$/, "0");
    const number = Number(value.text);
    return Number.isFinite(number) ? formatDouble(number) : `"${number}"`;
  }
  if (Array.isArray(value)) return `[${value.map(jsonText).join(",")}]`;
  if (!(value instanceof Map)) return JSON.stringify(value);
  return `{${Array.from(value, ([key, member]) => `${JSON.stringify(key)}:${jsonText(member)}`).join(",")}}`;
}

function fromBase64(text: string): Uint8Array | undefined {
  try {
    return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  } catch {
    return undefined;
  }
}

/** Turns JSON objects into rows. A member that does not fit becomes null, and the rest is kept. */
export class RowConverter {
  /** The first value that did not fit, in the latest row. */
  misfit: JsonValue | undefined;
  readonly #options: ReadOptions;
  readonly #spendCells: (cells: number) => void;
  readonly #toCells: (record: Map<string, JsonValue>) => Cell[];

  constructor(schema: Schema, options: ReadOptions, spendCells: (cells: number) => void) {
    this.#spendCells = spendCells;
    this.#options = options;
    this.#toCells = this.#members(schema);
  }

  convert(record: Map<string, JsonValue>): Cell[] {
    this.misfit = undefined;
    return this.#toCells(record);
  }

  #members(fields: Schema): (record: Map<string, JsonValue>) => Cell[] {
    const converters = fields.map(({ name, type }) => this.#nullable(type, name));
    return (record) =>
      fields.map(({ name }, index) => {
        const value = record.get(name) ?? null;
        const cell = converters[index](value);
        if (cell === undefined) this.misfit ??= value;
        return cell ?? null;
      });
  }

  #nullable(type: DataType, column: string): Converter {
    const convert = this.#converter(type, column);
    return (value) => (value === null ? null : convert(value));
  }

  #converter(type: DataType, column: string): Converter {
    switch (type.kind) {
      case "string":
        return (value) => (typeof value === "string" ? value : jsonText(value));
      case "boolean":
        return (value) => (typeof value === "boolean" ? value : undefined);
      case "binary":
        return (value) => (typeof value === "string" ? fromBase64(value) : undefined);
      case "float":
      case "double":
        return (value) => {
          if (value instanceof JsonNumber) return value.text === "-0" ? 0 : Number(value.text);
          return typeof value === "string" ? NON_NUMBERS.get(value) : undefined;
        };
      case "struct": {
        const members = this.#members(type.fields);
        return (value) => (value instanceof Map ? members(value) : undefined);
      }
      case "array": {
        const element = this.#nullable(type.element, column);
        const elementCells = cellsIn(type.element);
        return (value) => {
          if (!Array.isArray(value)) return undefined;
          this.#spendCells(value.length * elementCells);
          return complete(value.map(element));
        };
      }
      case "map": {
        if (type.key.kind !== "string")
          throw fileProblems.error("file-type-unsupported", {
            column,
            format: "JSON",
            type: simpleString(type),
          });
        const member = this.#nullable(type.value, column);
        return (value) =>
          value instanceof Map
            ? complete(Array.from(value, ([key, item]) => complete([key, member(item)])))
            : undefined;
      }
      default:
        return this.#scalar(type);
    }
  }

  #scalar(type: DataType): Converter {
    const parse = textParser(type, this.#options) ?? (() => null);
    const fromNumber = ({ text, integral }: JsonNumber): Cell => {
      if (type.kind === "decimal") return decimalCell(text, type);
      if (!integral || type.kind === "date") return null;
      if (type.kind !== "timestamp") return parse(text);
      const seconds = parseLong(text);
      return seconds === null ? null : BigInt.asIntN(64, seconds * MICROS_PER_SECOND);
    };
    return (value) => {
      if (value instanceof JsonNumber) return fromNumber(value) ?? undefined;
      return typeof value === "string" && !isIntegral(type) ? (parse(value) ?? undefined) : undefined;
    };
  }
}

function complete(cells: (Cell | undefined)[]): Cell[] | undefined {
  return cells.includes(undefined) ? undefined : (cells as Cell[]);
}
