import fc from "fast-check";
import { beforeEach, expect, test } from "vitest";
import { startLocalDriver } from "./fixtures/local-driver.ts";
import * as f from "./index.ts";

// Each operator is compared with its definition, written as plain loops over rows.

beforeEach(() => void startLocalDriver());

const OPTIONS = { seed: 11, numRuns: 60 };
/** Values in Spark's ascending order. */
const KEYS = {
  int: [-3, -1, 0, 1, 2],
  integer: [-(2 ** 31), -5, 0, 70_000, 2 ** 31 - 1],
  long: [-2n, 0n, 1n, 2n, 2n ** 32n + 1n],
  bigint: [-(2n ** 63n), -1n, 2n ** 31n, 2n ** 53n + 1n, 2n ** 63n - 1n],
  double: [-Infinity, -1.5, -1e-300, 0, 0.1, 0.1 + 2e-17, Infinity, NaN],
  string: ["", "a", "ab", "é", "\uffee", "😀"],
  boolean: [false, true],
  "decimal(20,1)": ["-10.0", "-0.5", "2.0"],
};

function tables(type: string) {
  const rows = fc.array(
    fc.tuple(fc.constantFrom(null, ...KEYS[type]), fc.option(fc.integer({ min: -3, max: 3 }))),
    { maxLength: 40, size: "max" },
  );
  return fc.tuple(rows, rows, fc.integer({ min: 1, max: 4 }));
}

const valuesOf = async (frame: f.DataFrame) => (await frame.collect()).map((row) => row.values);
const unordered = (rows) => rows.map((row) => row.map(String).join()).sort();

test.each(Object.keys(KEYS))("joins on %s keys", (type) =>
  fc.assert(
    fc.asyncProperty(
      tables(type),
      fc.constantFrom("inner", "left", "right", "full", "semi", "anti"),
      fc.boolean(),
      fc.nat(2),
      async ([left, right, partitions], how, shuffles, extra) => {
        f.spark.conf().set("spark.sql.autoBroadcastJoinThreshold", shuffles ? -1 : "10MB");
        const condition = ["k = j", "k = j AND v < w AND v > -2 AND w < 3", "k <=> j"][extra];
        const matches = ([k, v], [j, w]) =>
          Object.is(k, j) &&
          (extra === 2 || k !== null) &&
          (extra !== 1 || (v !== null && w !== null && v < w && v > -2 && w < 3));
        const lonely = left.filter((a) => !right.some((b) => matches(a, b)));
        const pairs = left.flatMap((a) => right.filter((b) => matches(a, b)).map((b) => [...a, ...b]));
        if (how === "left" || how === "full") pairs.push(...lonely.map((a) => [...a, null, null]));
        if (how === "right" || how === "full")
          pairs.push(...right.filter((b) => !left.some((a) => matches(a, b))).map((b) => [null, null, ...b]));
        const expected =
          how === "anti" ? lonely : how === "semi" ? left.filter((a) => !lonely.includes(a)) : pairs;
        const joined = f.spark
          .createDataFrame(left, `k ${type}, v INT`)
          .repartition(partitions)
          .join(f.spark.createDataFrame(right, `j ${type}, w INT`), f.expr(condition), how)
          .filter("v IS NULL OR v <> 0");
        expect(unordered(await valuesOf(joined))).toEqual(unordered(expected.filter(([, v]) => v !== 0)));
      },
    ),
    OPTIONS,
  ),
);

test.each(Object.keys(KEYS))("groups by %s keys", (type) =>
  fc.assert(
    fc.asyncProperty(tables(type), async ([rows, , partitions]) => {
      const expected = [...new Set(rows.map(([key]) => key))].map((key) => {
        const values = rows.filter(([k, v]) => Object.is(k, key) && v !== null).map(([, v]) => v);
        const sum = values.reduce((total, value) => total + value, 0);
        return [
          key,
          values.length,
          new Set(values).size,
          ...[sum, sum / values.length, Math.min(...values)].map((result) =>
            values.length > 0 ? result : null,
          ),
        ];
      });
      const groups = f.spark.createDataFrame(rows, `k ${type}, v INT`).repartition(partitions).groupBy("k");
      const actual = await valuesOf(
        groups.agg(f.count("v"), f.countDistinct("v"), f.sum("v"), f.avg("v"), f.min("v")),
      );
      expect(unordered(actual)).toEqual(unordered(expected));
    }),
    OPTIONS,
  ),
);

test.each(Object.keys(KEYS))("sorts by %s keys", (type) =>
  fc.assert(
    fc.asyncProperty(
      tables(type),
      fc.boolean(),
      fc.boolean(),
      fc.constantFrom(1, 99),
      async ([rows], descending, nullsFirst, limit) => {
        const place = (key) =>
          key === null
            ? nullsFirst
              ? -99
              : 99
            : KEYS[type].findIndex((known) => Object.is(known, key)) * (descending ? -1 : 1);
        const expected = rows.toSorted((a, b) => place(a[0]) - place(b[0]) || (a[1] ?? -9) - (b[1] ?? -9));
        const key = f.col("k")[`${descending ? "desc" : "asc"}Nulls${nullsFirst ? "First" : "Last"}`]();
        expect(
          await valuesOf(f.spark.createDataFrame(rows, `k ${type}, v INT`).orderBy(key, "v").limit(limit)),
        ).toEqual(expected.slice(0, limit));
      },
    ),
    OPTIONS,
  ),
);

test("rows survive many batches and shuffle partitions", async () => {
  const rows = 300_000;
  const numbers = f.spark.range(rows).selectExpr("id", "concat('n', id) AS name");
  const joined = numbers.join(numbers.selectExpr("name", "id AS twin"), "name").orderBy(f.desc("id"));
  const totals = joined.filter("id = twin").agg(f.countDistinct("name"), f.sum("twin"), f.first("id"));
  expect(await valuesOf(totals)).toEqual([[rows, (rows * (rows - 1)) / 2, rows - 1].map(BigInt)]);
}, 60_000);
