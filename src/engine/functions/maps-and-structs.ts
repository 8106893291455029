import type { Cell, DataType } from "../../core/data-type.ts";
import { childTypes, makeColumn } from "../columns/column-data.ts";
import { engineProblems } from "../problems.ts";
import { commonType } from "../types/coercion.ts";
import { cellKey } from "../types/compare-cells.ts";
import { arrayType, containsMap, mapType, STRING, structType, type MapType } from "../types/data-types.ts";
import { formatCell } from "../types/format-cell.ts";
import { asGiven, constantOf, perColumn, perRow } from "./builders.ts";
import type { ScalarFunction } from "./definition.ts";

function everyOther<Item>(items: readonly Item[], first: 0 | 1): Item[] {
  return items.filter((_, index) => index % 2 === first);
}

export function buildMap(keys: readonly Cell[], values: readonly Cell[], type: DataType): Cell[][] {
  if (keys.length !== values.length)
    throw engineProblems.error("function-argument-count", {
      name: "map_from_arrays",
      expected: keys.length,
      actual: values.length,
    });
  const seen = new Set<unknown>();
  return keys.map((key, index) => {
    if (key === null || seen.has(cellKey(key)))
      throw engineProblems.error("invalid-map-key", { key: formatCell(key, (type as MapType).key) });
    seen.add(cellKey(key));
    return [key, values[index]];
  });
}

function mapView(
  name: string,
  element: (map: MapType) => DataType,
  pick: (entry: Cell[]) => Cell,
): ScalarFunction {
  return {
    kind: "scalar",
    name,
    arity: [1, 1],
    resolve: (args) =>
      args[0].type.kind === "map"
        ? asGiven(args, arrayType(element(args[0].type), name !== "map_entries"))
        : null,
    compile: perRow(() => (entries: Cell[][]) => entries.map(pick)),
  };
}

/** Its arguments are names and values in turn. */
const NAMED_STRUCT: ScalarFunction = {
  kind: "scalar",
  name: "named_struct",
  api: null,
  arity: [0, Infinity],
  resolve(args) {
    const names = everyOther(args, 0);
    if (args.length % 2 || names.some((name) => name.type.kind !== STRING.kind || name.nullable)) return null;
    const fields = everyOther(args, 1).map(({ type, nullable }, index) => ({
      name: constantOf("named_struct", names[index]) as string,
      type,
      nullable,
    }));
    return asGiven(args, structType(fields), false);
  },
  compile: (args, site) =>
    perColumn((children, { type }, rowCount) => makeColumn(type, rowCount, { children }))(
      everyOther(args, 1),
      site,
    ),
};

export const MAP_AND_STRUCT_FUNCTIONS: readonly ScalarFunction[] = [
  NAMED_STRUCT,
  // The analyzer puts each argument's name before it.
  {
    ...NAMED_STRUCT,
    name: "struct",
    api: "struct(column...)",
    label: (args) => `struct(${everyOther(args, 1).join(", ")})`,
  },
  {
    kind: "scalar",
    name: "map",
    arity: [0, Infinity],
    resolve(args) {
      const [key, value] = ([0, 1] as const).map((first) =>
        commonType(everyOther(args, first).map((arg) => arg.type)),
      );
      if (args.length % 2 || !key || !value || containsMap(key)) return null;
      const returns = mapType(
        key,
        value,
        everyOther(args, 1).some((arg) => arg.nullable),
      );
      return { parameters: args.map((_, index) => (index % 2 ? value : key)), returns, nullable: false };
    },
    compile: perRow(
      ({ type }) =>
        (...cells: Cell[]) =>
          buildMap(everyOther(cells, 0), everyOther(cells, 1), type),
      true,
    ),
  },
  {
    kind: "scalar",
    name: "map_from_arrays",
    arity: [2, 2],
    resolve(args) {
      const [{ type: keys }, { type: values }] = args;
      if (keys.kind !== "array" || values.kind !== "array" || containsMap(keys)) return null;
      return asGiven(args, mapType(keys.element, values.element, values.containsNull));
    },
    compile: perRow(
      ({ type }) =>
        (keys: Cell[], values: Cell[]) =>
          buildMap(keys, values, type),
    ),
  },
  mapView(
    "map_keys",
    (map) => map.key,
    (entry) => entry[0],
  ),
  mapView(
    "map_values",
    (map) => map.value,
    (entry) => entry[1],
  ),
  mapView(
    "map_entries",
    (map) => childTypes(map)[0],
    (entry) => entry,
  ),
];
