import type { Cell, DataType } from "../../core/data-type.ts";
import { jsonText, RowConverter } from "../files/json/convert.ts";
import { DEFAULT_LENIENCY, parseJson, type JsonValue } from "../files/json/parser.ts";
import { ReadOptions } from "../files/read-options.ts";
import { unsupported } from "../problems.ts";
import { parseDataType } from "../sql/parse-type.ts";
import { isNumeric, nullableType, STRING } from "../types/data-types.ts";
import { datePattern } from "../types/date-pattern.ts";
import { castToText } from "../types/format-cell.ts";
import { asGiven, constantOf, perRow, signatureFor, simple } from "./builders.ts";
import type { ScalarFunction } from "./definition.ts";
import { base64 } from "./encodings.ts";

const TIMESTAMP_PATTERN = datePattern("yyyy-MM-dd'T'HH:mm:ss.SSSXXX");
const PATH_STEP = /\.([^.[]+)|\['([^'?]+)'\]|\[(\d+)\]|[^]/g;

function isNested({ kind }: DataType): boolean {
  return kind === "struct" || kind === "array" || kind === "map";
}

function toJson(cell: Cell, type: DataType): string {
  if (cell === null) return "null";
  const items = cell as Cell[];
  const member = (name: string, value: string): string => `${JSON.stringify(name)}:${value}`;
  switch (type.kind) {
    case "array":
      return `[${items.map((item) => toJson(item, type.element)).join(",")}]`;
    case "map": {
      const members = (items as Cell[][]).map(([key, value]) =>
        member(castToText(key, type.key), toJson(value, type.value)),
      );
      return `{${members.join(",")}}`;
    }
    case "struct": {
      const members = type.fields.flatMap((field, index) =>
        items[index] === null ? [] : member(field.name, toJson(items[index], field.type)),
      );
      return `{${members.join(",")}}`;
    }
    case "timestamp":
      return `"${TIMESTAMP_PATTERN.format(cell as bigint)}"`;
    case "binary":
      return `"${base64(cell as Uint8Array)}"`;
    default: {
      const isBare = type.kind === "boolean" || (isNumeric(type) && Number.isFinite(Number(cell)));
      return isBare ? castToText(cell, type) : JSON.stringify(castToText(cell, type));
    }
  }
}

/** Text that does not fit gives a struct of nulls, but a null array or map. */
function jsonReader(type: DataType): (text: string) => Cell {
  const converter = new RowConverter(
    [{ name: "value", type, nullable: true }],
    new ReadOptions([]),
    () => {},
  );
  const blank = type.kind === "struct" ? type.fields.map(() => null) : null;
  return (text) => {
    const parsed = parseJson(text, DEFAULT_LENIENCY);
    if (!parsed) return null;
    if (!("value" in parsed)) return blank;
    const value = type.kind === "array" && parsed.value instanceof Map ? [parsed.value] : parsed.value;
    return converter.convert(new Map([["value", value]]))[0] ?? blank;
  };
}

function getJsonObject(text: string, path: string): string | null {
  if (path.includes("*")) throw unsupported("get_json_object(…, '$[*]')");
  const parsed = parseJson(text, { ...DEFAULT_LENIENCY, allowUnquotedControlChars: true });
  if (!path.startsWith("$") || !parsed || !("value" in parsed)) return null;
  let value: JsonValue | undefined = parsed.value;
  for (const [, name, quoted, index] of path.slice(1).matchAll(PATH_STEP)) {
    // A member that is null counts as missing, but an element does not.
    if (index !== undefined) value = Array.isArray(value) ? value[Number(index)] : undefined;
    else value = value instanceof Map ? (value.get(name ?? quoted) ?? undefined) : undefined;
  }
  return value === undefined ? null : typeof value === "string" ? value : jsonText(value);
}

export const JSON_FUNCTIONS: readonly ScalarFunction[] = [
  {
    kind: "scalar",
    name: "to_json",
    arity: [1, 1],
    resolve: (args) => (isNested(args[0].type) ? asGiven(args, STRING, true) : null),
    compile: perRow(
      ({ args: [{ type }] }) =>
        (cell: Cell) =>
          toJson(cell, type),
    ),
  },
  {
    kind: "scalar",
    name: "from_json",
    api: "fromJson(column, string)",
    arity: [2, 2],
    label: ([text, ddl]) => (/^\s*map\s*</i.test(ddl) ? "entries" : `from_json(${text})`),
    resolve(args) {
      const ddl = constantOf("from_json", args[1]);
      const type = typeof ddl === "string" ? nullableType(parseDataType(ddl)) : null;
      const isText = ["string", "null"].includes(args[0].type.kind);
      return type && isNested(type) && isText ? signatureFor(args, [STRING], type, true) : null;
    },
    compile: perRow(({ type }) => jsonReader(type)),
  },
  simple("get_json_object", [STRING, STRING], STRING, getJsonObject, {
    api: "getJsonObject(column, string)",
    nullable: true,
  }),
];
