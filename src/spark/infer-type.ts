import { typeOf } from "../assembly/reflection.ts";
import type { DataType, Schema } from "../core/data-type.ts";
import { engineProblems, invalidArgument } from "../engine/problems.ts";
import * as types from "../engine/types/data-types.ts";
import { Row } from "./row.ts";
import { isList, isRecord } from "./values.ts";

/** Also ends a value that contains itself. */
const MAX_DEPTH = 100;

/** The type that holds all of `values`, judged by the first. Writing them checks the rest. */
export function inferType(
  values: readonly unknown[],
  whole: "integer" | "long",
  depth: number = 0,
): DataType {
  if (depth > MAX_DEPTH) throw engineProblems.error("query-too-complex");
  const present = values.filter((value) => value !== null && value !== undefined);
  const [first] = present;
  const inner = (items: readonly unknown[]): DataType => inferType(items, whole, depth + 1);
  if (first === undefined) return types.NULL;
  if (typeof first === "number" || typeof first === "bigint") return numberType(present, whole);
  if (typeof first === "string") return types.STRING;
  if (typeof first === "boolean") return types.BOOLEAN;
  if (first instanceof Date) return types.TIMESTAMP;
  if (first instanceof Uint8Array) return types.BINARY;
  if (first instanceof Row) return types.structType(first.fields);
  if (first instanceof Map) {
    const maps = present.filter((value) => value instanceof Map);
    return types.mapType(
      inner(maps.flatMap((map) => [...map.keys()])),
      inner(maps.flatMap((map) => [...map.values()])),
    );
  }
  if (isList(first)) return types.arrayType(inner(present.filter(isList).flatMap((list) => [...list])));
  if (!isRecord(first) || typeOf(first)?.assemblyName !== undefined)
    throw invalidArgument("lit", first, 'null, true, 1, 1n, "a", Date, […], Map, {…}');
  const records = present.filter(isRecord);
  const names = [...new Set(records.flatMap(Object.keys))];
  const valuesOf = (name: string): unknown[] =>
    records.map((record) => (Object.hasOwn(record, name) ? record[name] : null));
  return types.structType(names.map((name) => ({ name, type: inner(valuesOf(name)), nullable: true })));
}

function numberType(values: readonly unknown[], whole: "integer" | "long"): DataType {
  if (
    values.some(
      (value) => typeof value === "number" && (!Number.isSafeInteger(value) || Object.is(value, -0)),
    )
  )
    return types.DOUBLE;
  return whole === "integer" && values.every((value) => typeof value === "number" && value === (value | 0))
    ? types.INTEGER
    : types.LONG;
}

/** The columns for rows given as objects, Rows or arrays. Null when each row is a single value. */
export function inferSchema(rows: readonly unknown[]): Schema | null {
  const [first] = rows;
  if (Array.isArray(first))
    return first.map((_, index) => ({
      name: `_${index + 1}`,
      type: inferType(
        rows.map((row) => (Array.isArray(row) ? row[index] : null)),
        "long",
      ),
      nullable: true,
    }));
  const type = inferType(rows, "long");
  return type.kind === "struct" ? type.fields : null;
}
