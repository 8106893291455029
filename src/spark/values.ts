import type { Cell, DataType, Field, Schema } from "../core/data-type.ts";
import { buildMap } from "../engine/functions/maps-and-structs.ts";
import { describeValue, engineProblems } from "../engine/problems.ts";
import { wrapInteger } from "../engine/types/cast-cell.ts";
import { simpleString } from "../engine/types/data-types.ts";
import { floorDivide, parseDate, parseTimestamp } from "../engine/types/datetime.ts";
import { fitDecimal, formatDecimal, parseDecimal } from "../engine/types/decimal.ts";
import { GenericRow, Row } from "./row.ts";

const MILLIS_PER_DAY = 86_400_000;

type Cells = readonly Cell[];
type Reader = (cell: Cell) => unknown;
type Writer = (value: unknown) => Cell;
/** Gives undefined for a value that does not fit. */
type Attempt = (value: unknown) => Cell | undefined;

/** Turns cells into the JavaScript values that snippets see. */
export function valueReader(type: DataType, structs: "row" | "object"): Reader {
  const read = presentReader(type, structs);
  return read ? (cell) => (cell === null ? null : read(cell)) : (cell) => cell;
}

function presentReader(type: DataType, structs: "row" | "object"): Reader | null {
  switch (type.kind) {
    case "decimal":
      return (cell) => formatDecimal(cell as bigint, type.scale);
    case "date":
      return (cell) => new Date((cell as number) * MILLIS_PER_DAY);
    case "timestamp":
      return (cell) => new Date(Number(floorDivide(cell as bigint, 1000n)));
    case "array": {
      const element = valueReader(type.element, structs);
      return (cell) => (cell as Cells).map(element);
    }
    case "map": {
      const [key, value] = [valueReader(type.key, structs), valueReader(type.value, structs)];
      return (cell) => new Map((cell as readonly Cells[]).map((entry) => [key(entry[0]), value(entry[1])]));
    }
    case "struct": {
      const readers = type.fields.map((field) => valueReader(field.type, structs));
      return (cell) => {
        const row = new Row(
          (cell as Cells).map((item, index) => readers[index](item)),
          type.fields,
        );
        return structs === "row" ? row : row.toObject();
      };
    }
    default:
      return null;
  }
}

/** Turns JavaScript values into cells, and refuses one that the type would change. */
export function cellWriter(type: DataType, nullable: boolean = true): Writer {
  const attempt = presentWriter(type);
  return (value) => {
    const cell = value === null || value === undefined ? null : attempt(value);
    if (cell !== undefined && (nullable || cell !== null)) return cell;
    const name = simpleString(type) + (cell === null ? " NOT NULL" : "");
    throw engineProblems.error("value-does-not-fit", { value: describeValue(value), type: name });
  };
}

function isNumber(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

export function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value && !(value instanceof Map);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === "object" &&
    value !== null &&
    !(Symbol.iterator in value || value instanceof Date || value instanceof Promise)
  );
}

function millisOf(value: unknown): number | undefined {
  return value instanceof Date && !Number.isNaN(value.getTime()) ? value.getTime() : undefined;
}

function presentWriter(type: DataType): Attempt {
  switch (type.kind) {
    case "null":
      return () => undefined;
    case "boolean":
    case "string":
      return (value) => (typeof value === type.kind ? (value as Cell) : undefined);
    case "integer":
      return (value) =>
        isNumber(value) && (Number(value) | 0) === Number(value) ? Number(value) | 0 : undefined;
    case "byte":
    case "short":
    case "long":
      return (value) => {
        if (typeof value !== "bigint" && !Number.isInteger(value)) return undefined;
        const whole = BigInt(value as number);
        const cell = wrapInteger(whole, type);
        return BigInt(cell) === whole ? cell : undefined;
      };
    case "float":
    case "double":
      return (value) => (isNumber(value) ? Number(value) : undefined);
    case "decimal":
      return (value) => {
        const exact = isNumber(value) || typeof value === "string" ? parseDecimal(String(value)) : null;
        return (exact && fitDecimal(exact.unscaled, exact.scale, type)) ?? undefined;
      };
    case "binary":
      return (value) => (value instanceof Uint8Array ? value.slice() : undefined);
    case "date":
    case "timestamp":
      return (value) => {
        if (typeof value === "string")
          return (type.kind === "date" ? parseDate : parseTimestamp)(value) ?? undefined;
        const millis = millisOf(value);
        if (millis === undefined) return undefined;
        return type.kind === "date" ? Math.floor(millis / MILLIS_PER_DAY) : BigInt(millis) * 1000n;
      };
    case "array": {
      const element = cellWriter(type.element, type.containsNull);
      return (value) => (isList(value) ? Array.from(value, (item) => element(item)) : undefined);
    }
    case "map": {
      const [key, item] = [cellWriter(type.key, false), cellWriter(type.value, type.valueContainsNull)];
      return (value) => {
        const entries = value instanceof Map ? [...value] : isRecord(value) ? Object.entries(value) : null;
        return entries
          ? buildMap(
              entries.map((entry) => key(entry[0])),
              entries.map((entry) => item(entry[1])),
              type,
            )
          : undefined;
      };
    }
    case "struct":
      return structWriter(type.fields);
  }
}

/** Takes a Row or an array by position, and an object by name. */
function structWriter(fields: Schema): Attempt {
  const writers = fields.map(({ type, nullable }) => cellWriter(type, nullable));
  const read = (record: Record<string, unknown>, { name }: Field): unknown =>
    name in Object.prototype && !Object.hasOwn(record, name) ? null : record[name];
  return (value) => {
    const items = value instanceof GenericRow ? value.values : Array.isArray(value) ? value : null;
    if (items)
      return items.length === fields.length ? writers.map((write, index) => write(items[index])) : undefined;
    if (!isRecord(value)) return undefined;
    // An object with none of the fields is a mistake, not a row of nulls.
    if (Object.keys(value).length > 0 && fields.every((field) => !(field.name in value))) return undefined;
    return writers.map((write, index) => write(read(value, fields[index])));
  };
}
