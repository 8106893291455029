import type { Expression } from "../expressions/expression.ts";
import { saturateLong, wrapInteger } from "../types/cast-cell.ts";
import { castsImplicitly } from "../types/coercion.ts";
import {
  decimalType,
  DOUBLE,
  INTEGER,
  isFloating,
  LONG,
  MAX_PRECISION,
  type DecimalType,
} from "../types/data-types.ts";
import { decimalToNumber, fitDecimal, parseDecimal, rescale, type Rounding } from "../types/decimal.ts";
import { constantOf, integer, numericType, perRow, simple, takes, upperCaseLabel } from "./builders.ts";
import type { Options, ScalarFunction } from "./definition.ts";

const EXACT_POWERS = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));

function unary(
  name: string,
  compute: (value: number) => number | null,
  options: Options = {},
): ScalarFunction {
  return simple(name, [DOUBLE], DOUBLE, compute, { nullable: true, label: upperCaseLabel, ...options });
}

function logarithm(name: string, compute: (value: number) => number, above = 0): ScalarFunction {
  return unary(name, (value) => (value <= above ? null : compute(value)));
}

/** `Math.hypot` avoids overflow, but is often off in the last digit. */
function hypotenuse(a: number, b: number): number {
  const direct = Math.sqrt(a * a + b * b);
  return direct > 1e-150 && direct < Infinity ? direct : Math.hypot(a, b);
}

function placesOf(name: string, places: Expression): number {
  return Math.trunc(Number(constantOf(name, places)));
}

/** Spark rounds a double's decimal text, so 2.675 goes up although the double lies just below it. */
function roundDouble(value: number, places: number, rounding: Rounding): number {
  const unit = EXACT_POWERS[places];
  const scaled = Math.abs(value) * unit;
  // Away from a tie, the text and the double round alike.
  if (scaled < 1e9 && Math.abs((scaled % 1) - 0.5) > 1e-6)
    return (Math.sign(value) * Math.round(scaled)) / unit + 0;
  const exact = parseDecimal(String(value));
  if (!exact || exact.scale <= places) return value + 0;
  return decimalToNumber(rescale(exact.unscaled, exact.scale, places, rounding), places);
}

function rounder(name: string, rounding: Rounding): ScalarFunction {
  return {
    kind: "scalar",
    name,
    api: `${name}(column, int?)`,
    arity: [1, 2],
    defaults: [integer(0)],
    resolve([value, scale]) {
      const type = numericType(value.type);
      if (!type || !castsImplicitly(scale.type, INTEGER)) return null;
      const places = placesOf(name, scale);
      const returns = type.kind === "decimal" ? roundedDecimal(type, places) : type;
      return { parameters: [type, INTEGER], returns, nullable: true };
    },
    compile: perRow(({ args: [{ type: from }], type }) => {
      if (isFloating(type)) return (value: number, places: number) => roundDouble(value, places, rounding);
      const scale = from.kind === "decimal" ? from.scale : 0;
      return (value: number | bigint, places: number) => {
        const kept = Math.max(-MAX_PRECISION - 1, Math.min(places, scale));
        const rounded = rescale(BigInt(value), scale, kept, rounding);
        return type.kind === "decimal"
          ? fitDecimal(rounded, kept, type)
          : wrapInteger(rescale(rounded, kept, 0), type);
      };
    }),
  };
}

function roundedDecimal({ precision, scale }: DecimalType, places: number): DecimalType {
  const wholeDigits = precision - scale + 1;
  if (places < 0) return decimalType(Math.max(wholeDigits, 1 - places), 0);
  return decimalType(wholeDigits + Math.min(scale, places), Math.min(scale, places));
}

function toWhole(name: string, rounding: Rounding, compute: (value: number) => number): ScalarFunction {
  return {
    kind: "scalar",
    name,
    arity: [1, 1],
    label: (args, called) => (called === "ceiling" ? `ceiling(${args[0]})` : upperCaseLabel(args, called)),
    resolve([{ type: given }]) {
      const type = numericType(given);
      if (type?.kind !== "decimal")
        return type && { parameters: [type.kind === "long" ? LONG : DOUBLE], returns: LONG, nullable: true };
      return {
        parameters: [type],
        returns: type.scale === 0 ? type : roundedDecimal(type, 0),
        nullable: true,
      };
    },
    compile: perRow(({ args: [{ type }] }) =>
      type.kind === "double"
        ? (value: number) => saturateLong(compute(value))
        : (value: bigint) => rescale(value, type.kind === "decimal" ? type.scale : 0, 0, rounding),
    ),
  };
}

export const MATH_FUNCTIONS: readonly ScalarFunction[] = [
  rounder("round", "half-up"),
  rounder("bround", "half-even"),
  toWhole("floor", "floor", Math.floor),
  { ...toWhole("ceil", "ceiling", Math.ceil), aliases: ["ceiling"] },
  unary("sqrt", Math.sqrt),
  unary("cbrt", Math.cbrt),
  unary("exp", Math.exp),
  unary("sin", Math.sin),
  unary("cos", Math.cos),
  unary("tan", Math.tan),
  unary("asin", Math.asin),
  unary("acos", Math.acos),
  unary("atan", Math.atan),
  unary("degrees", (radians) => radians * (180 / Math.PI)),
  unary("radians", (degrees) => degrees * (Math.PI / 180)),
  unary("signum", Math.sign, {
    aliases: ["sign"],
    label: ([value], name) => `${name === "sign" ? name : "SIGNUM"}(${value})`,
  }),
  { ...logarithm("ln", Math.log), api: "log(column)", label: undefined },
  logarithm("log10", Math.log10),
  logarithm("log2", (value) => Math.log(value) / Math.log(2)),
  logarithm("log1p", Math.log1p, -1),
  {
    kind: "scalar",
    name: "log",
    api: null,
    arity: [1, 2],
    label: (args) => `LOG(${args.length === 1 ? "E(), " : ""}${args.join(", ")})`,
    resolve: takes([DOUBLE], DOUBLE, true),
    compile: perRow(() => (...values: number[]) => {
      const [base, value] = values.length === 1 ? [Math.E, values[0]] : values;
      return base <= 0 || value <= 0 ? null : Math.log(value) / Math.log(base);
    }),
  },
  simple("power", [DOUBLE, DOUBLE], DOUBLE, Math.pow, {
    aliases: ["pow"],
    api: "pow(column, column)",
    label: (args, name) => `${name === "pow" ? name : "POWER"}(${args.join(", ")})`,
  }),
  simple("atan2", [DOUBLE, DOUBLE], DOUBLE, (y: number, x: number) => Math.atan2(y + 0, x + 0), {
    label: upperCaseLabel,
  }),
  simple("hypot", [DOUBLE, DOUBLE], DOUBLE, hypotenuse, { label: upperCaseLabel }),
  simple("pi", [], DOUBLE, () => Math.PI, { api: null, label: upperCaseLabel }),
  simple("e", [], DOUBLE, () => Math.E, { api: null, label: upperCaseLabel }),
];
