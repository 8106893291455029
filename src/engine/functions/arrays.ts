import type { Cell, DataType } from "../../core/data-type.ts";
import { checkHeldBytes } from "../columns/reshape.ts";
import type { Expression } from "../expressions/expression.ts";
import { literal } from "../expressions/expression.ts";
import { engineProblems, unsupported } from "../problems.ts";
import { castsImplicitly, commonType, widerType } from "../types/coercion.ts";
import { cellKey, cellOrder, distinctCells } from "../types/compare-cells.ts";
import {
  arrayType,
  BOOLEAN,
  containsMap,
  INTEGER,
  isIntegral,
  LONG,
  STRING,
  type ArrayType,
} from "../types/data-types.ts";
import { asGiven, perRow, signatureFor, simple, takes, type RowFunction } from "./builders.ts";
import type { Options, ScalarFunction, Signature } from "./definition.ts";

/** A function of an array whose elements can be compared, and of more arguments of fixed types. */
function onArray(
  name: string,
  more: readonly DataType[],
  returns: (array: ArrayType) => DataType,
  prepare: (element: DataType) => RowFunction,
  { nullable, ...options }: Options & { nullable?: boolean } = {},
): ScalarFunction {
  return {
    kind: "scalar",
    name,
    arity: [1 + more.length - (options.defaults?.length ?? 0), 1 + more.length],
    resolve(args) {
      const { type } = args[0];
      return type.kind === "array" && !containsMap(type)
        ? signatureFor(args, [type, ...more], returns(type), nullable)
        : null;
    },
    compile: perRow(({ args }) => prepare((args[0].type as ArrayType).element)),
    ...options,
  };
}

function extreme(name: string, pick: 0 | -1): ScalarFunction {
  const prepare = (element: DataType): RowFunction => {
    const order = cellOrder(element);
    return (items: Cell[]) =>
      items
        .filter((item) => item !== null)
        .sort(order)
        .at(pick) ?? null;
  };
  return onArray(name, [], (array) => array.element, prepare, { nullable: true });
}

/** A function of an array and a value to look for in it. */
function search(
  name: string,
  api: string,
  returns: DataType | null,
  compute: (items: Cell[], isMatch: (item: Cell) => boolean) => Cell,
): ScalarFunction {
  return {
    kind: "scalar",
    name,
    api,
    arity: [2, 2],
    resolve([array, value]) {
      if (array.type.kind !== "array" || (returns === BOOLEAN && value.type.kind === "null")) return null;
      const element = widerType(array.type.element, value.type, false);
      if (!element || containsMap(element)) return null;
      const type = { ...array.type, element };
      const nullable = (returns === BOOLEAN && type.containsNull) || undefined;
      return { parameters: [type, element], returns: returns ?? type, nullable };
    },
    compile: perRow(() => (items: Cell[], value: Cell) => {
      const key = cellKey(value);
      return compute(items, (item) => item === value || Object.is(cellKey(item), key));
    }),
  };
}

function setOperation(
  name: string,
  keepsNull: (inLeft: boolean, inRight: boolean) => boolean,
  combine: (left: Cell[], right: Cell[], inRight: (item: Cell) => boolean) => Cell[],
): ScalarFunction {
  return {
    kind: "scalar",
    name,
    arity: [2, 2],
    resolve([left, right]) {
      if (left.type.kind !== "array" || right.type.kind !== "array") return null;
      const type = widerType(left.type, right.type, false) as ArrayType | null;
      if (!type || containsMap(type)) return null;
      const containsNull = keepsNull(left.type.containsNull, right.type.containsNull);
      return { parameters: [type, type], returns: { ...type, containsNull } };
    },
    compile: perRow(() => (left: Cell[], right: Cell[]) => {
      const keys = new Set(right.map(cellKey));
      return distinctCells(combine(left, right, (item) => keys.has(cellKey(item))));
    }),
  };
}

/** Looks up an array's element by position, or a map's value by key. */
function lookUp(
  name: string,
  elementAt: (items: Cell[], position: number) => Cell | undefined,
  options: Options,
): ScalarFunction {
  return {
    kind: "scalar",
    name,
    arity: [2, 2],
    resolve([{ type }, key]): Signature | null {
      const isPosition =
        name === "[]"
          ? isIntegral(key.type) || key.type.kind === "null"
          : isIntegral(key.type) && key.type.kind !== "long";
      if (type.kind === "array" && isPosition)
        return { parameters: [type, INTEGER], returns: type.element, nullable: true };
      return type.kind === "map" && castsImplicitly(key.type, type.key)
        ? { parameters: [type, type.key], returns: type.value, nullable: true }
        : null;
    },
    compile: perRow(({ args: [{ type }] }) => {
      if (type.kind !== "map") return (items: Cell[], position: number) => elementAt(items, position) ?? null;
      const order = cellOrder(type.key);
      return (entries: Cell[][], key: Cell) =>
        entries.find((entry) => order(entry[0], key) === 0)?.[1] ?? null;
    }),
    ...options,
  };
}

function indexFrom(operation: string, items: Cell[], position: number): number {
  if (position === 0)
    throw engineProblems.error("invalid-spark-argument", {
      operation,
      value: 0,
      expected: "1, 2, … / -1, -2, …",
    });
  return position > 0 ? position - 1 : items.length + position;
}

function slice(items: Cell[], position: number, length: number): Cell[] {
  if (length < 0)
    throw engineProblems.error("invalid-spark-argument", {
      operation: "slice",
      value: length,
      expected: "0, 1, 2, …",
    });
  const start = indexFrom("slice", items, position);
  return start < 0 ? [] : items.slice(start, start + length);
}

function sequence(...given: (number | bigint)[]): Cell[] {
  const [start, stop, step = start <= stop ? 1n : -1n] = given.map(BigInt);
  if (start !== stop && (step === 0n || step > 0n !== start < stop))
    throw engineProblems.error("invalid-spark-argument", {
      operation: "sequence",
      value: String(step),
      expected: start < stop ? "> 0" : "< 0",
    });
  const length = start === stop ? 1 : Number((stop - start) / step) + 1;
  checkHeldBytes(length * 64);
  const asCell = typeof given[0] === "bigint" ? BigInt : Number;
  return Array.from({ length }, (_, index) => asCell(start + BigInt(index) * step));
}

function typesOf(args: readonly Expression[]): DataType[] {
  return args.map((arg) => arg.type);
}

export const ARRAY_FUNCTIONS: readonly ScalarFunction[] = [
  {
    kind: "scalar",
    name: "array",
    arity: [0, Infinity],
    resolve(args) {
      const element = commonType(typesOf(args));
      const containsNull = args.some((arg) => arg.nullable);
      return (
        element && {
          parameters: args.map(() => element),
          returns: arrayType(element, containsNull),
          nullable: false,
        }
      );
    },
    compile: perRow(
      () =>
        (...items: Cell[]) =>
          items,
      true,
    ),
  },
  {
    kind: "scalar",
    name: "size",
    aliases: ["cardinality"],
    arity: [1, 1],
    resolve: (args) =>
      ["array", "map", "null"].includes(args[0].type.kind) ? asGiven(args, INTEGER, false) : null,
    compile: perRow(() => (items: Cell[] | null) => items?.length ?? -1, true),
  },
  lookUp("[]", (items, index) => items[index], { api: null, label: ([value, key]) => `${value}[${key}]` }),
  lookUp("element_at", (items, position) => items[indexFrom("element_at", items, position)], {
    api: "elementAt(column, value)",
  }),
  search(
    "array_contains",
    "arrayContains(column, value)",
    BOOLEAN,
    (items, isMatch) => items.some(isMatch) || (items.includes(null) ? null : false),
  ),
  search("array_position", "arrayPosition(column, value)", LONG, (items, isMatch) =>
    BigInt(items.findIndex(isMatch) + 1),
  ),
  search("array_remove", "arrayRemove(column, value)", null, (items, isMatch) =>
    items.filter((item) => !isMatch(item)),
  ),
  onArray(
    "array_distinct",
    [],
    (array) => array,
    () => distinctCells,
  ),
  onArray(
    "sort_array",
    [BOOLEAN],
    (array) => array,
    (element) => {
      const order = cellOrder(element);
      return (items: Cell[], ascending: boolean) =>
        items.toSorted(ascending ? order : (left, right) => order(right, left));
    },
    { api: "sortArray(column, boolean?)", defaults: [literal(true, BOOLEAN)] },
  ),
  onArray(
    "array_sort",
    [],
    (array) => array,
    (element) => {
      const order = cellOrder(element);
      return (items: Cell[]) =>
        items.toSorted((left, right) => Number(left === null) - Number(right === null) || order(left, right));
    },
  ),
  onArray(
    "slice",
    [INTEGER, INTEGER],
    (array) => array,
    () => slice,
    { api: "slice(column, int, int)" },
  ),
  extreme("array_min", 0),
  extreme("array_max", -1),
  setOperation(
    "array_union",
    (left, right) => left || right,
    (left, right) => [...left, ...right],
  ),
  setOperation(
    "array_intersect",
    (left, right) => left && right,
    (left, _, inRight) => left.filter(inRight),
  ),
  setOperation(
    "array_except",
    (left) => left,
    (left, _, inRight) => left.filter((item) => !inRight(item)),
  ),
  simple(
    "array_join",
    [arrayType(STRING), STRING, STRING],
    STRING,
    (items: (string | null)[], separator: string, forNull?: string) =>
      items.flatMap((item) => item ?? forNull ?? []).join(separator),
    { api: "arrayJoin(column, string, string?)", arity: [2, 3] },
  ),
  {
    kind: "scalar",
    name: "flatten",
    arity: [1, 1],
    resolve(args) {
      const { type } = args[0];
      return type.kind === "array" && type.element.kind === "array"
        ? asGiven(args, type.element, type.containsNull || undefined)
        : null;
    },
    compile: perRow(
      () => (arrays: (Cell[] | null)[]) => (arrays.includes(null) ? null : arrays.flatMap((items) => items!)),
    ),
  },
  {
    kind: "scalar",
    name: "sequence",
    arity: [2, 3],
    resolve(args) {
      const type = commonType(typesOf(args));
      if (type?.kind === "timestamp") throw unsupported("sequence(timestamp, …)");
      const isCountable = type && (isIntegral(type) || (type.kind === "date" && args.length === 2));
      return isCountable ? takes([type], arrayType(type, false))(args) : null;
    },
    compile: perRow(() => sequence),
  },
];
