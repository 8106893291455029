import { expect, test } from "vitest";
import { runSnippet } from "../testing/run-snippet.ts";

async function run(body: string) {
  const { events, output, error } = await runSnippet(`import { spark, udf, col, when } from "spark";
const ids = spark.range(100); const people = spark.read().json("people.json");
const twice = udf((n: number) => n * 2);
${body}`);
  expect(error).toBeNull();
  const traffic = events.flatMap((event) => (event.type === "task" ? event.udfTraffic : []));
  const total = (key: string) => traffic.reduce((sum, part) => sum + part[key], 0);
  return { output, rows: total("rows"), bytes: total("bytes") };
}

test.each([
  ["a built-in filter runs first", 'ids.withColumn("t", twice("id")).filter("id < 10")', 10],
  ["also beside a UDF's condition", 'ids.filter(twice("id").gt(4).and(col("id").lt(10)))', 10],
  [
    "also through a join",
    'ids.withColumn("t", twice("id")).join(spark.range(50), "id").filter("id < 10")',
    10,
  ],
  ["a UDF's condition needs every row", 'ids.filter(twice("id").lt(20))', 100],
  ["an unused UDF does not run", 'ids.withColumn("t", twice("id")).select("id")', 0],
  ["`when` does not shield a UDF", 'ids.select(when(col("id").lt(10), twice("id")))', 100],
  ["a filter on a UDF's column runs it again", 'ids.withColumn("t", twice("id")).filter("t < 20")', 110],
  ["a filter does not pass a limit", 'ids.withColumn("t", twice("id")).limit(30).filter("id < 10")', 30],
])(
  "%s",
  async (_, frame, rows) => {
    expect(await run(`await ${frame}.collect();`)).toMatchObject({ rows, bytes: rows * 8 });
  },
  60_000,
);

test("explain shows what reaches the file's reader", async () => {
  const pushed = await run('people.filter(col("age").gt(20)).select("age").explain();');
  expect(pushed.output).toContain(
    "PushedFilters: [IsNotNull(age), GreaterThan(age,20)], ReadSchema: struct<age:bigint>",
  );
  const opaque = await run('people.filter(twice("age").gt(40)).explain();');
  expect(opaque.output).toMatch(
    /Filter .*\n.*BatchEvalPython \[twice\(age#0L\)\].*\n.*PushedFilters: \[\], ReadSchema: struct<age:bigint,name:string>/,
  );
}, 60_000);
