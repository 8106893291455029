import type { Cell, DataType } from "../../core/data-type.ts";
import { andBits, makeBitmap, setBit } from "../columns/bitmap.ts";
import { fromCells, toCells } from "../columns/cells.ts";
import { isValid, makeColumn, type ColumnData } from "../columns/column-data.ts";
import type { Groups } from "../columns/groups.ts";
import { wholeNumbersToLongs } from "../columns/longs.ts";
import { literal, type Expression } from "../expressions/expression.ts";
import { invalidArgument, unsupported } from "../problems.ts";
import { cellCaster } from "../types/cast-cell.ts";
import { compareNumbers } from "../types/compare-cells.ts";
import {
  arrayType,
  BOOLEAN,
  containsMap,
  decimalType,
  DOUBLE,
  isIntegral,
  LONG,
  type DecimalType,
} from "../types/data-types.ts";
import { divideRounded, fitDecimal, rescale } from "../types/decimal.ts";
import { asGiven, constantOf, integer, numericType, signatureFor, takes } from "./builders.ts";
import type { AggregateFunction, Aggregator, Options } from "./definition.ts";
import * as reduce from "./reducers.ts";

function aggregate(
  name: string,
  resolve: AggregateFunction["resolve"],
  aggregator: AggregateFunction["aggregator"],
  options: Options = {},
): AggregateFunction {
  return { kind: "aggregate", name, arity: [1, 1], resolve, aggregator, ...options };
}

function doubles(values: Float64Array): ColumnData {
  return makeColumn(DOUBLE, values.length, { values });
}

function sumOf(column: ColumnData, groups: Groups): ColumnData {
  return column.type.kind === "double"
    ? doubles(reduce.sumDoubles(column, groups))
    : reduce.sumValid(column, groups);
}

function mergeSums(states: readonly ColumnData[], groups: Groups): ColumnData[] {
  return states.map((state) => sumOf(state, groups));
}

function counter(counted: (inputs: readonly ColumnData[]) => Uint8Array | null): Aggregator {
  return {
    update: (inputs, groups) => [reduce.countValid({ ...inputs[0], validity: counted(inputs) }, groups)],
    merge: mergeSums,
    finish: ([{ length, values }]) =>
      makeColumn(LONG, length, { values: wholeNumbersToLongs(values as Float64Array) }),
  };
}

/** For an aggregate that treats its own results as it treats its inputs. */
function repeatable(update: Aggregator["update"]): Aggregator {
  return { update, merge: update };
}

function finishAverage([sums, counts]: readonly ColumnData[], type: DataType): ColumnData {
  const sizes = counts.values as Float64Array;
  if (type.kind === "decimal") {
    const { scale } = sums.type as DecimalType;
    const mean = (sum: Cell, group: number): Cell =>
      sum === null
        ? null
        : fitDecimal(
            divideRounded(rescale(sum as bigint, scale, type.scale), BigInt(sizes[group]), "half-up"),
            type.scale,
            type,
          );
    return fromCells(type, toCells(sums).map(mean));
  }
  const validity = makeBitmap(sizes.length);
  sizes.forEach((size, group) => size > 0 && setBit(validity, group));
  return makeColumn(type, sizes.length, {
    validity,
    values: sizes.map((size, group) => (sums.values[group] as number) / size),
  });
}

function extreme(name: string, sign: number): AggregateFunction {
  return aggregate(
    name,
    (args) => (containsMap(args[0].type) ? null : asGiven(args, args[0].type, true)),
    () =>
      repeatable(([column], groups) => [reduce.takeChosen(column, reduce.extremeRows(column, groups, sign))]),
  );
}

function extremeBy(name: string, sign: number): AggregateFunction {
  return aggregate(
    name,
    (args) => (containsMap(args[1].type) ? null : asGiven(args, args[0].type, true)),
    () =>
      repeatable((columns, groups) => {
        const rows = reduce.extremeRows(columns[1], groups, sign);
        return columns.map((column) => reduce.takeChosen(column, rows));
      }),
    { api: null, arity: [2, 2] },
  );
}

/** The second state is null for a group that had no candidate, which differs from having chosen a null. */
function positional(name: string, keepsLast: boolean): AggregateFunction {
  function choose(values: ColumnData, marks: ColumnData, groups: Groups): ColumnData[] {
    const rows = reduce.chooseRows(
      groups,
      (row) => isValid(marks, row),
      () => keepsLast,
    );
    return [reduce.takeChosen(values, rows), reduce.takeChosen(marks, rows)];
  }
  return aggregate(
    name,
    (args) => (typeof constantOf(name, args[1]) === "boolean" ? asGiven(args, args[0].type, true) : null),
    ({ args }) => ({
      update: ([values, flags], groups) =>
        choose(values, constantOf(name, args[1]) ? { ...flags, validity: values.validity } : flags, groups),
      merge: ([values, marks], groups) => choose(values, marks, groups),
    }),
    {
      aliases: [`${name}_value`],
      api: `${name}(column, boolean?)`,
      arity: [1, 2],
      defaults: [literal(false, BOOLEAN)],
      label: ([value], called) => `${called}(${value})`,
    },
  );
}

function collector(name: string, distinct: boolean): AggregateFunction {
  return aggregate(
    name,
    (args) =>
      distinct && containsMap(args[0].type) ? null : asGiven(args, arrayType(args[0].type, false), false),
    () => ({
      update: ([column], groups) => [reduce.collectValid(column, groups, distinct)],
      merge: ([lists], groups) => [
        reduce.collectValid(lists.children[0], reduce.elementGroups(lists, groups), distinct),
      ],
    }),
  );
}

/** The state is the count, the mean and the sum of squared deviations, kept by Welford's and Chan's methods. */
function spread(name: string, lostDegrees: number, root: boolean, options?: Options): AggregateFunction {
  function combine(states: readonly ColumnData[], { ids, count }: Groups): ColumnData[] {
    const [sizes, means, squares] = [0, 1, 2].map(() => new Float64Array(count));
    const [addedSizes, addedMeans, addedSquares] = (
      states.length === 1 ? [null, states[0], null] : states
    ).map((state) => state?.values as Float64Array | undefined);
    for (let row = 0; row < ids.length; row++) {
      const group = ids[row];
      const added = addedSizes?.[row] ?? Number(isValid(states[0], row));
      if (added === 0) continue;
      const delta = addedMeans![row] - means[group];
      const share = delta / (sizes[group] + added);
      means[group] += share * added;
      squares[group] += addedSquares
        ? addedSquares[row] + delta * share * sizes[group] * added
        : delta * (delta - share);
      sizes[group] += added;
    }
    return [sizes, means, squares].map(doubles);
  }
  function finish([sizes, , squares]: readonly ColumnData[]): ColumnData {
    const results = Array.from(sizes.values as Float64Array, (size, group) => {
      const variance = (squares.values[group] as number) / (size - lostDegrees);
      return size <= lostDegrees ? null : root ? Math.sqrt(variance) : variance;
    });
    return fromCells(DOUBLE, results);
  }
  return aggregate(name, takes([DOUBLE], DOUBLE, true), () => ({ ...repeatable(combine), finish }), options);
}

function median(values: number[]): Cell {
  const sorted = values.sort(compareNumbers);
  const [low, high] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]];
  return sorted.length === 0 ? null : low === high ? low : 0.5 * low + 0.5 * high;
}

/** Exact, which is what Spark gives for small groups and within its stated error for large ones. */
const PERCENTILE_APPROX = aggregate(
  "percentile_approx",
  (args) => {
    const type = numericType(args[0].type);
    if (args[1].type.kind === "array") throw unsupported("percentile_approx(…, array(…))");
    const fraction = Number(fractionOf(args[1]) ?? NaN);
    if (!(fraction >= 0 && fraction <= 1)) throw invalidArgument("percentile_approx", fraction, "0.0 … 1.0");
    return type && signatureFor(args, [type, DOUBLE, LONG], type, true);
  },
  ({ args, type }) => {
    const fraction = fractionOf(args[1]) as number;
    const pick = (values: number[]): Cell =>
      values.sort(compareNumbers)[Math.max(Math.ceil(fraction * values.length), 1) - 1] ?? null;
    return { update: ([column], groups) => [reduce.reduceLists(column, groups, type, pick)] };
  },
  {
    aliases: ["approx_percentile"],
    api: "percentileApprox(column, column, column?)",
    arity: [2, 3],
    defaults: [integer(10_000)],
  },
);

function fractionOf(arg: Expression): Cell {
  const written = arg.kind === "cast" && arg.implicit ? arg.args[0] : arg;
  return cellCaster(written.type, DOUBLE)?.(constantOf("percentile_approx", written)) ?? null;
}

export const AGGREGATE_FUNCTIONS: readonly AggregateFunction[] = [
  aggregate(
    "count",
    (args) => asGiven(args, LONG, false),
    () => counter((inputs) => inputs.map((input) => input.validity).reduce(andBits)),
    { api: "count(column) countDistinct(column, column...)", arity: [1, Infinity] },
  ),
  aggregate(
    "count_if",
    (args) => signatureFor(args, [BOOLEAN], LONG, false),
    () => counter(([flags]) => andBits(flags.values as Uint8Array, flags.validity)),
    { api: null },
  ),
  aggregate(
    "sum",
    ([{ type: given }]) => {
      const type = numericType(given);
      if (!type) return null;
      const returns =
        type.kind === "decimal"
          ? decimalType(type.precision + 10, type.scale)
          : isIntegral(type)
            ? LONG
            : DOUBLE;
      return { parameters: [returns], returns, nullable: true };
    },
    ({ type }) => ({
      ...repeatable(([column], groups) => [reduce.sumValid(column, groups)]),
      finish: ([sums]) =>
        type.kind === "decimal"
          ? fromCells(
              type,
              toCells(sums).map((sum) => sum && fitDecimal(sum as bigint, type.scale, type)),
            )
          : sums,
    }),
    { api: "sum(column) sumDistinct(column)" },
  ),
  aggregate(
    "avg",
    ([{ type }]) => {
      if (type.kind === "decimal")
        return {
          parameters: [type],
          returns: decimalType(type.precision + 4, type.scale + 4),
          nullable: true,
        };
      return numericType(type) && { parameters: [DOUBLE], returns: DOUBLE, nullable: true };
    },
    ({ type }) => ({
      update: ([column], groups) => [sumOf(column, groups), reduce.countValid(column, groups)],
      merge: mergeSums,
      finish: (states) => finishAverage(states, type),
    }),
    { aliases: ["mean"], api: "avg(column) mean(column)" },
  ),
  extreme("min", -1),
  extreme("max", 1),
  extremeBy("min_by", -1),
  extremeBy("max_by", 1),
  { ...extreme("bool_and", -1), aliases: ["every"], api: null, resolve: takes([BOOLEAN], BOOLEAN, true) },
  { ...extreme("bool_or", 1), aliases: ["any", "some"], api: null, resolve: takes([BOOLEAN], BOOLEAN, true) },
  positional("first", false),
  positional("last", true),
  collector("collect_list", false),
  collector("collect_set", true),
  spread("stddev", 1, true, { aliases: ["std"] }),
  spread("stddev_samp", 1, true),
  spread("stddev_pop", 0, true),
  spread("var_samp", 1, false, { aliases: ["variance"], api: "variance(column) varSamp(column)" }),
  spread("var_pop", 0, false),
  PERCENTILE_APPROX,
  aggregate(
    "median",
    takes([DOUBLE], DOUBLE, true),
    () => ({ update: ([column], groups) => [reduce.reduceLists(column, groups, DOUBLE, median)] }),
    {
      api: null,
    },
  ),
];
