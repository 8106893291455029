import type { Cell, DataType } from "../../core/data-type.ts";
import { andBits, invertBits, makeBitmap } from "../columns/bitmap.ts";
import { makeColumn, type ColumnData } from "../columns/column-data.ts";
import { rowOrder, valueOrder, type RowOrder } from "../columns/compare-rows.ts";
import type { Expression } from "../expressions/expression.ts";
import { commonType, comparisonType } from "../types/coercion.ts";
import { cellKey, compareNumbers } from "../types/compare-cells.ts";
import { BOOLEAN, containsMap, DOUBLE, isNumeric } from "../types/data-types.ts";
import { asGiven, infix, perColumn, perRow, takes } from "./builders.ts";
import type { Evaluator, KernelSite, ScalarFunction, Signature } from "./definition.ts";

/** Bit sets of the outcomes for which a comparison holds. */
const [LESS, EQUAL, GREATER] = [1, 2, 4];

function booleans(length: number, values: Uint8Array, validity: Uint8Array | null = null): ColumnData {
  return makeColumn(BOOLEAN, length, { values, validity });
}

/** A `step` of 0 compares every row with the right side's first. */
function compareRows(order: RowOrder, length: number, outcomes: number, step: number = 1): Uint8Array {
  const bits = makeBitmap(length);
  for (let row = 0; row < length; row++) {
    const sign = order(row, row * step);
    // Arithmetic rather than a branch, which the processor could not predict.
    bits[row >> 3] |= ((outcomes >> (Number(sign >= 0) + Number(sign > 0))) & 1) << (row & 7);
  }
  return bits;
}

function compareDoubles(left: Float64Array, right: Float64Array, outcomes: number, step: number): Uint8Array {
  const { length } = left;
  const bits = makeBitmap(length);
  for (let row = 0; row < length; row++) {
    const a = left[row];
    const b = right[row * step];
    const outcome = Number.isNaN(a - b) ? compareNumbers(a, b) + 1 : +(a >= b) + +(a > b);
    bits[row >> 3] |= ((outcomes >> outcome) & 1) << (row & 7);
  }
  return bits;
}

function compileComparison(
  [leftOf, rightOf]: readonly Evaluator[],
  { args }: KernelSite,
  outcomes: number,
): Evaluator {
  const step = args[1].kind === "literal" && args[1].cell !== null ? 0 : 1;
  return (batch) => {
    const [left, right] = [leftOf(batch), rightOf(step === 0 ? { rowCount: 1, columns: [] } : batch)];
    const bits =
      left.type.kind === "double"
        ? compareDoubles(left.values as Float64Array, right.values as Float64Array, outcomes, step)
        : compareRows(valueOrder(left, right), left.length, outcomes, step);
    return booleans(left.length, bits, andBits(left.validity, right.validity));
  };
}

function resolveComparison([left, right]: readonly Expression[], isEquality: boolean): Signature | null {
  const asNumber = (flag: DataType, number: DataType): DataType | null =>
    isEquality && flag.kind === "boolean" && isNumeric(number) ? number : null;
  const type =
    comparisonType(left.type, right.type) ??
    asNumber(left.type, right.type) ??
    asNumber(right.type, left.type);
  return type && !containsMap(type) ? { parameters: [type, type], returns: BOOLEAN } : null;
}

function comparison(operator: string, outcomes: number): ScalarFunction {
  return {
    kind: "scalar",
    name: operator,
    arity: [2, 2],
    ...infix(operator),
    resolve: (args) => resolveComparison(args, outcomes === EQUAL),
    compile: (args, site) => compileComparison(args, site, outcomes),
  };
}

/** Three-valued: one operand that has the deciding value settles the result, even beside a null. */
function connective(name: string, deciding: boolean): ScalarFunction {
  const flip = deciding ? 0 : 0xff;
  return {
    kind: "scalar",
    name,
    arity: [2, 2],
    ...infix(name.toUpperCase()),
    resolve: takes([BOOLEAN], BOOLEAN),
    compile: perColumn(([left, right], _, length) => {
      const values = makeBitmap(length);
      const validity = left.validity || right.validity ? makeBitmap(length) : null;
      for (let byte = 0; byte < values.length; byte++) {
        const leftValid = left.validity?.[byte] ?? 0xff;
        const rightValid = right.validity?.[byte] ?? 0xff;
        const leftDecides = ((left.values[byte] as number) ^ flip) & leftValid;
        const rightDecides = ((right.values[byte] as number) ^ flip) & rightValid;
        values[byte] = (leftDecides | rightDecides) ^ flip;
        if (validity) validity[byte] = leftDecides | rightDecides | (leftValid & rightValid);
      }
      return booleans(length, values, validity);
    }),
  };
}

function nullTest(name: string, words: string, answer: (validity: Uint8Array) => Uint8Array): ScalarFunction {
  return {
    kind: "scalar",
    name,
    arity: [1, 1],
    label: ([value]) => `(${value} ${words})`,
    resolve: (args) => asGiven(args, BOOLEAN, false),
    compile: perColumn(([{ validity }], _, length) =>
      booleans(length, answer(validity ?? makeBitmap(length, true))),
    ),
  };
}

const IN: ScalarFunction = {
  kind: "scalar",
  name: "in",
  api: null,
  arity: [1, Infinity],
  label: ([value, ...list]) => `(${value} IN (${list.join(", ")}))`,
  resolve(args) {
    const types = args.map((arg) => arg.type);
    // Rows are compared by position, whatever their fields are named.
    const type =
      types[0].kind === "struct"
        ? types.reduce<DataType | null>((wide, next) => wide && comparisonType(wide, next), types[0])
        : commonType(types);
    return type && !containsMap(type) ? { parameters: args.map(() => type), returns: BOOLEAN } : null;
  },
  compile([value, ...list], site) {
    const [subject, ...items] = site.args;
    const constants = new Set(items.flatMap((item) => (item.kind === "literal" ? [cellKey(item.cell)] : [])));
    const isVarying = (_: unknown, index: number): boolean => items[index].kind !== "literal";
    const test = (cell: Cell, ...others: Cell[]): Cell => {
      if (cell === null) return null;
      const key = cellKey(cell);
      if (constants.has(key) || others.map(cellKey).includes(key)) return true;
      return constants.has(null) || others.includes(null) ? null : false;
    };
    const args = [subject, ...items.filter(isVarying)];
    return perRow(() => test, true)([value, ...list.filter(isVarying)], { ...site, args });
  },
};

export const PREDICATE_FUNCTIONS: readonly ScalarFunction[] = [
  comparison("=", EQUAL),
  comparison("<", LESS),
  comparison("<=", LESS | EQUAL),
  comparison(">", GREATER),
  comparison(">=", GREATER | EQUAL),
  {
    ...comparison("<=>", EQUAL),
    resolve(args) {
      const signature = resolveComparison(args, true);
      return signature && { ...signature, nullable: false };
    },
    compile: perColumn(([left, right], _, length) =>
      booleans(length, compareRows(rowOrder(left, right), length, EQUAL)),
    ),
  },
  connective("and", false),
  connective("or", true),
  {
    kind: "scalar",
    name: "not",
    arity: [1, 1],
    label: ([value]) => `(NOT ${value})`,
    resolve: takes([BOOLEAN], BOOLEAN),
    compile: perColumn(([{ values, validity }], _, length) =>
      booleans(length, invertBits(values as Uint8Array), validity),
    ),
  },
  { ...nullTest("isnull", "IS NULL", invertBits), api: "isNull(column)" },
  { ...nullTest("isnotnull", "IS NOT NULL", (validity) => validity), api: null },
  {
    kind: "scalar",
    name: "isnan",
    api: "isNaN(column)",
    arity: [1, 1],
    resolve: takes([DOUBLE], BOOLEAN, false),
    compile: perRow(() => Number.isNaN, true),
  },
  IN,
];
