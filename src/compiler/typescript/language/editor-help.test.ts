import { expect, it } from "vitest";
import { compiler, OPTIONS } from "../fixtures/both-ways.ts";

const START = 'import { spark, udf } from "spark";\nconst df = spark.range(3);\n';

/** `|` is the cursor. */
const at = (text: string): [string, number] => [text.replace("|", ""), text.indexOf("|")];
const labels = (text: string) => compiler.complete(...at(text)).map(({ label }) => label);
const errors = (text: string) =>
  compiler.check(START + text, OPTIONS).map(({ values, range }) => [values.number, range?.line]);

it("completes a DataFrame's methods, with their docs and without its insides", () => {
  const entries = compiler.complete(...at(`${START}df.|`));
  expect(entries.find(({ label }) => label === "select")).toMatchObject({
    kind: "method",
    detail: expect.stringContaining("DataFrame"),
  });
  expect(entries.filter(({ documentation, label }) => !documentation && label !== "toString")).toEqual([]);
});

it("completes imports, locals and the snippet's globals, but nothing of the DOM or Node", () => {
  expect(labels('import { | } from "spark";')).toEqual(
    expect.arrayContaining(["udf", "col", "serializable"]),
  );
  const names = labels(`${START}|`);
  expect(names).toEqual(expect.arrayContaining(["df", "console", "performance", "close", "Float64Array"]));
  expect(names.filter((name) => /^(document|fetch|process)$/.test(name))).toEqual([]);
});

it("shows a signature and the API's own docs on hover", () => {
  const hover = compiler.hover(...at(`${START}u|df((x: number) => x);`))!;
  expect(hover.signature).toContain("udf<[x: number]>(");
  expect(hover.documentation).toContain("once for each row");
  expect(hover.range).toMatchObject({ line: 3, column: 1 });
  expect(compiler.hover(...at(`${START} | `))).toBeNull();
});

it.each([
  ["Math.flor(1);", 2551],
  ['udf((a: string, b: string) => a + b)(df.col("id"));', 2554],
  ["udf((x) => x.length);", 18046],
  ["fetch;", 2304],
  ["new Float64Array(1).nothing;", 2339],
  ["(1).toLocaleString('en', { style: 1 });", 2769],
])("marks %s, which may still run", (text, number) => {
  expect(errors(text)).toEqual([[number, 3]]);
  expect(compiler.compile(START + text, OPTIONS).assembly).not.toBeNull();
});

it.each([
  "const start: number = performance.now(); close();",
  "new TextDecoder().decode(new TextEncoder().encode('a').toReversed().buffer);",
  "new Intl.NumberFormat('en').format(new DataView(new ArrayBuffer(8)).getBigInt64(0));",
  "Reflect.ownKeys(BigUint64Array.of(1n).with(0, 2n));",
  "for await (const x of (async function* () { yield [1].findLast(Boolean); })()) console.log(x);",
])("accepts %s", (text) => {
  expect(errors(text)).toEqual([]);
});
