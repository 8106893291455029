import { expect, test } from "vitest";
import { runSnippet } from "../testing/run-snippet.ts";

const PRELUDE = `import { array, coalesce, col, GenericRow, lit, RecordBatch, spark, udf, vectorUdf, type DataFrame } from "spark";
const df = spark.createDataFrame([["Ada", 36], ["Bo", null]], "name STRING, age INT");
function run(result: DataFrame) { return result.collect().then((rows) => console.log(rows.map(String).sort().join(" "))); }\n`;

test.each([
  ['df.select(["age", "name"]).drop(["age"]).toDF(["n"]).orderBy(["n"])', "[Ada] [Bo]"],
  ['df.dropDuplicates(["name"]).groupBy(["name"]).max(["age"])', "[Ada,36] [Bo,null]"],
  ['df.select(array([col("age"), lit(1)]), coalesce("age", 0))', "[[36,1],36] [[null,1],0]"],
  ['spark.read().json(["people.json", "people.json"]).groupBy().count()', "[6]"],
  ['spark.createDataFrame([new GenericRow(["a", 1])], "s STRING, n INT")', "[a,1]"],
  ['spark.createDataFrame([{ b: 1, a: "x" }], ["a", "b"])', "[x,1]"],
  ['df.select(udf<string, number>((name) => name.length)("name"))', "[2] [3]"],
  ['df.select(udf<string, number | null, string[]>(() => [])("name", "age"))', "[[]] [[]]"],
  ['df.select(udf<string>(() => "a")())', "[a] [a]"],
  ['df.select(udf((s: string) => new GenericRow([s]), "s STRING")("name"))', "[[Ada]] [[Bo]]"],
  ['df.select(spark.udf().register<string, string>("f", (s) => s[0])("name"))', "[A] [B]"],
  ['df.select(vectorUdf((names) => Array.from(names, (name) => `${name}!`))("name"))', "[Ada!] [Bo!]"],
  [
    'df.select(vectorUdf((names: any) => [...names].map((_, i) => names[i]), "string")("name"))',
    "[Ada] [Bo]",
  ],
  [
    'df.groupBy("name").apply("s STRING, n INT", (rows) => ({ s: rows[0].name, n: rows.length }))',
    "[Ada,1] [Bo,1]",
  ],
  ['df.groupBy("name").apply(df.schema(), (batch: RecordBatch) => batch)', "[Ada,36] [Bo,null]"],
  [
    'df.groupBy("name").apply("s STRING", (batch: RecordBatch) => new RecordBatch({ s: batch.column(0) }))',
    "[Ada] [Bo]",
  ],
])("%s has no type error, and gives %s", async (frame, rows) => {
  const { output, problems, error } = await runSnippet(`${PRELUDE}await run(${frame});`);
  expect({ output, problems, error }).toEqual({ output: `${rows}\n`, problems: [], error: null });
});

test.each([
  ['df.select(lit([col("age")] as never))', "invalid-spark-argument"],
  ['df.select(col("age").gt(undefined as never))', "invalid-spark-argument"],
  ["df.select(vectorUdf((x: Int32Array) => x)(lit(1.5)))", "udf-argument-type"],
])("%s fails rather than change the value", async (frame, code) => {
  expect((await runSnippet(`${PRELUDE}await run(${frame});`)).error?.code).toBe(code);
});
