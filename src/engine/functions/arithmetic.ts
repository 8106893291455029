import type { DataType } from "../../core/data-type.ts";
import { andBits, clearBit, makeBitmap } from "../columns/bitmap.ts";
import {
  allocateValues,
  makeColumn,
  wordsOf,
  type ColumnData,
  type NumberArray,
} from "../columns/column-data.ts";
import { longsToDoubles } from "../columns/longs.ts";
import type { Expression } from "../expressions/expression.ts";
import { unsupported } from "../problems.ts";
import { wrapInteger } from "../types/cast-cell.ts";
import { asDecimal, isDatetime, widerType } from "../types/coercion.ts";
import * as types from "../types/data-types.ts";
import { decimalType, isIntegral, MAX_PRECISION, type DecimalType } from "../types/data-types.ts";
import { divideRounded, fitDecimal, magnitude, powerOfTen, rescale } from "../types/decimal.ts";
import { asGiven, infix, numericType, perColumn, perRow, type RowFunction } from "./builders.ts";
import type { Call, KernelSite, ScalarFunction, Signature } from "./definition.ts";

type Operator = "+" | "-" | "*" | "/" | "%";

const MIN_ADJUSTED_SCALE = 6;

function resolveOperator(operator: Operator, args: readonly Expression[]): Signature | null {
  const given = args.map((arg, index) => (arg.type.kind === "null" ? args[1 - index].type : arg.type));
  const [left, right] = given.map(numericType);
  if (operator === "-" && given.every(isDatetime)) throw unsupported("date - date");
  if (!left || !right) return null;
  const wide = widerType(left, right)!;
  const nullable = operator === "/" || operator === "%" || undefined;
  if (wide.kind !== "decimal") {
    const type = operator === "/" ? types.DOUBLE : wide;
    return { parameters: [type, type], returns: type, nullable };
  }
  const parameters = [operandDecimal(args[0], left), operandDecimal(args[1], right)];
  return { parameters, returns: resultDecimal(operator, parameters[0], parameters[1]), nullable: true };
}

function asDateShift(operator: Operator, args: readonly Expression[]): Call | null {
  const [date, days] = operator === "+" && args[1].type.kind === "date" ? args.toReversed() : args;
  const name = operator === "+" ? "date_add" : operator === "-" ? "date_sub" : null;
  const isCount = isIntegral(days.type) || days.type.kind === "null";
  return name && date.type.kind === "date" && isCount ? { name, args: [date, days] } : null;
}

/** A whole literal counts with only the digits that it has. */
function operandDecimal(arg: Expression, type: DataType): DecimalType {
  if (arg.kind !== "literal" || arg.cell === null || !isIntegral(type) || type.kind === "byte")
    return asDecimal(type);
  return decimalType(String(magnitude(BigInt(arg.cell as number))).length, 0);
}

function resultDecimal(operator: Operator, left: DecimalType, right: DecimalType): DecimalType {
  const [leftWhole, rightWhole] = [left.precision - left.scale, right.precision - right.scale];
  const scale = Math.max(left.scale, right.scale);
  switch (operator) {
    case "*":
      return adjusted(leftWhole + rightWhole + 1, left.scale + right.scale);
    case "/":
      return adjusted(
        leftWhole + right.scale,
        Math.max(MIN_ADJUSTED_SCALE, left.scale + right.precision + 1),
      );
    case "%":
      return adjusted(Math.min(leftWhole, rightWhole), scale);
    default:
      return adjusted(Math.max(leftWhole, rightWhole) + 1, scale);
  }
}

/** Past 38 digits, Spark gives up places after the point to keep those before it. */
function adjusted(wholeDigits: number, scale: number): DecimalType {
  const kept = Math.min(scale, Math.max(MAX_PRECISION - wholeDigits, MIN_ADJUSTED_SCALE));
  return decimalType(wholeDigits + scale, kept);
}

function decimalOperation(operator: Operator, { args, type }: KernelSite): RowFunction {
  const [leftScale, rightScale] = args.map((arg) => (arg.type as DecimalType).scale);
  const result = type as DecimalType;
  const scale = Math.max(leftScale, rightScale);
  return (left: bigint, right: bigint) => {
    if (operator === "*") return fitDecimal(left * right, leftScale + rightScale, result);
    const [a, b] = [rescale(left, leftScale, scale), rescale(right, rightScale, scale)];
    if (operator === "+" || operator === "-")
      return fitDecimal(operator === "+" ? a + b : a - b, scale, result);
    if (b === 0n) return null;
    if (operator === "%") return fitDecimal(a % b, scale, result);
    return fitDecimal(divideRounded(a * powerOfTen(result.scale), b, "half-up"), result.scale, result);
  };
}

/** Storing into an integer array wraps as Java does. */
function computeNumbers(operator: Operator, a: NumberArray, b: NumberArray, out: NumberArray): void {
  const { length } = out;
  if (operator === "+") for (let row = 0; row < length; row++) out[row] = a[row] + b[row];
  else if (operator === "-") for (let row = 0; row < length; row++) out[row] = a[row] - b[row];
  else if (operator === "/") for (let row = 0; row < length; row++) out[row] = a[row] / b[row];
  else if (operator === "%") for (let row = 0; row < length; row++) out[row] = a[row] % b[row];
  else if (out instanceof Int32Array)
    for (let row = 0; row < length; row++) out[row] = Math.imul(a[row], b[row]);
  else for (let row = 0; row < length; row++) out[row] = a[row] * b[row];
}

function computeLongs(operator: Operator, a: BigInt64Array, b: BigInt64Array, out: BigInt64Array): void {
  const { length } = out;
  // `asIntN` tells the JavaScript engine that 64-bit machine arithmetic will do.
  if (operator === "+") for (let row = 0; row < length; row++) out[row] = BigInt.asIntN(64, a[row] + b[row]);
  else if (operator === "-")
    for (let row = 0; row < length; row++) out[row] = BigInt.asIntN(64, a[row] - b[row]);
  else if (operator === "*")
    for (let row = 0; row < length; row++) out[row] = BigInt.asIntN(64, a[row] * b[row]);
  else longRemainders(a, b, out);
}

function longRemainders(a: BigInt64Array, b: BigInt64Array, out: BigInt64Array): void {
  const [left, right, result] = [wordsOf(a), wordsOf(b), wordsOf(out)];
  for (let row = 0, low = 0; row < out.length; row++, low += 2) {
    const isSmall = (left[low + 1] | right[low + 1]) === 0 && (left[low] | right[low]) >= 0;
    if ((right[low] | right[low + 1]) === 0) continue;
    if (isSmall) result[low] = left[low] % right[low];
    else out[row] = a[row] % b[row];
  }
}

function nonZeroRows({ values, length }: ColumnData): Uint8Array | null {
  const numbers = values instanceof BigInt64Array ? longsToDoubles(values) : values;
  if (!numbers.includes(0)) return null;
  const bits = makeBitmap(length, true);
  for (let row = 0; row < length; row++) if (numbers[row] === 0) clearBit(bits, row);
  return bits;
}

function operatorKernel(operator: Operator, [left, right]: ColumnData[], type: DataType): ColumnData {
  const values = allocateValues(type, left.length);
  if (values instanceof BigInt64Array)
    computeLongs(operator, left.values as BigInt64Array, right.values as BigInt64Array, values);
  else
    computeNumbers(operator, left.values as NumberArray, right.values as NumberArray, values as NumberArray);
  const divisible = operator === "/" || operator === "%" ? nonZeroRows(right) : null;
  return makeColumn(type, left.length, {
    values,
    validity: andBits(andBits(left.validity, right.validity), divisible),
  });
}

function binaryOperator(operator: Operator): ScalarFunction {
  const onDecimals = perRow((site) => decimalOperation(operator, site));
  const onNumbers = perColumn((columns, { type }) => operatorKernel(operator, columns, type));
  return {
    kind: "scalar",
    name: operator,
    arity: [2, 2],
    ...infix(operator),
    standsFor: (args) => asDateShift(operator, args),
    resolve: (args) => resolveOperator(operator, args),
    compile: (args, site) => (site.type.kind === "decimal" ? onDecimals : onNumbers)(args, site),
  };
}

function positiveRemainder<Value extends number | bigint>(dividend: Value, divisor: Value): Value | null {
  const [left, right] = [dividend as number, divisor as number];
  if (Number(right) === 0) return null;
  return (left % right < 0 ? ((left % right) + right) % right : left % right) as Value;
}

function signChange(name: string, change: (value: number | bigint) => number | bigint): ScalarFunction {
  return {
    kind: "scalar",
    name,
    arity: [1, 1],
    resolve([arg]) {
      const type = numericType(arg.type);
      return type && { parameters: [type], returns: type };
    },
    compile: perRow(() => change),
  };
}

function bitwise(operator: string, combine: (left: bigint, right: bigint) => bigint): ScalarFunction {
  return {
    kind: "scalar",
    name: operator,
    arity: [2, 2],
    ...infix(operator),
    resolve([left, right]) {
      const type = widerType(left.type, right.type);
      return type && isIntegral(type) ? { parameters: [type, type], returns: type } : null;
    },
    compile: perRow(
      ({ type }) =>
        (left: number | bigint, right: number | bigint) =>
          wrapInteger(combine(BigInt(left), BigInt(right)), type),
    ),
  };
}

export const ARITHMETIC_FUNCTIONS: readonly ScalarFunction[] = [
  binaryOperator("+"),
  binaryOperator("-"),
  binaryOperator("*"),
  binaryOperator("/"),
  {
    ...binaryOperator("%"),
    aliases: ["mod"],
    label: ([left, right], name) => (name === "%" ? `(${left} % ${right})` : `mod(${left}, ${right})`),
  },
  {
    kind: "scalar",
    name: "div",
    arity: [2, 2],
    ...infix("div"),
    resolve([left, right]) {
      const wide = widerType(left.type, right.type, false);
      if (!wide || !(isIntegral(wide) || wide.kind === "decimal")) return null;
      const type = isIntegral(wide) ? types.LONG : wide;
      return { parameters: [type, type], returns: types.LONG, nullable: true };
    },
    compile: perRow(() => (left: bigint, right: bigint) => (right === 0n ? null : left / right)),
  },
  {
    kind: "scalar",
    name: "pmod",
    arity: [2, 2],
    resolve: (args) => resolveOperator("%", args),
    compile: perRow(({ args, type }) => {
      if (type.kind !== "decimal") return positiveRemainder;
      const scales = args.map((arg) => (arg.type as DecimalType).scale);
      const scale = Math.max(...scales);
      return (left: bigint, right: bigint) => {
        const remainder = positiveRemainder(
          rescale(left, scales[0], scale),
          rescale(right, scales[1], scale),
        );
        return remainder === null ? null : fitDecimal(remainder, scale, type);
      };
    }),
  },
  {
    ...signChange("unary -", (value) => -value),
    aliases: ["negative"],
    api: "negate(column)",
    label: ([value], name) => (name === "negative" ? `negative(${value})` : `(- ${value})`),
  },
  { ...signChange("positive", (value) => value), api: null, label: ([value]) => `(+ ${value})` },
  signChange("abs", (value) => (typeof value === "bigint" ? magnitude(value) : Math.abs(value))),
  bitwise("&", (left, right) => left & right),
  bitwise("|", (left, right) => left | right),
  bitwise("^", (left, right) => left ^ right),
  {
    ...signChange("~", (value) => ~value),
    api: null,
    label: ([value]) => `~${value}`,
    resolve: (args) => (isIntegral(args[0].type) ? asGiven(args, args[0].type) : null),
  },
];
