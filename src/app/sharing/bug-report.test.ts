import { marked, type Tokens } from "marked";
import { expect, test } from "vitest";
import { DEFAULT_SETTINGS } from "../../core/settings.ts";
import { runSnippet } from "../../testing/run-snippet.ts";
import { bugReport } from "./bug-report.ts";
import { embedCode } from "./embed-code.ts";

async function reportOn(source: string) {
  const run = await runSnippet(source);
  const link = "https://example.com/#v1:abc";
  return marked.lexer(bugReport({ source, settings: DEFAULT_SETTINGS, link, analysis: run, run }));
}

test("a report names each UDF's stowaways", async () => {
  const tokens = await reportOn(`import { udf } from "spark";
    const s1 = "one", s2 = "two";
    const a = udf((x: string) => s1);
    const b = udf((x: string) => s2);`);
  const { rows } = tokens.find(({ type }) => type === "table") as Tokens.Table;
  expect(rows.map((row) => [0, 1, 3, 4].map((column) => row[column].text))).toEqual([
    ["`a`", "3", "`s1`, `s2`", "`s2`"],
    ["`b`", "4", "`s1`, `s2`", "`s1`"],
  ]);
});

test("markup in code, labels, output and errors stays text", async () => {
  const markup = "\n````\n<img src=x> | # [a](b)";
  const source = `import { spark, udf } from "spark";
/*${markup}*/
spark.udf().register("a|\`b\` <i>", (x: string) => x);
console.log(${JSON.stringify(markup)});
throw new Error(${JSON.stringify(markup)});`;
  const tokens = await reportOn(source);
  const blocks = tokens.flatMap((token) => (token.type === "code" ? token.text : []));
  expect(blocks).toEqual([source, markup, expect.stringContaining(markup)]);
  const { rows } = tokens.find(({ type }) => type === "table") as Tokens.Table;
  expect(rows[0][0].tokens).toMatchObject([{ type: "codespan", text: "a|`b` <i>" }]);
  expect(marked.parser(tokens)).not.toMatch(/<(img|i|h1)\b/);
});

test("an embed keeps the path and the link", () => {
  expect(embedCode('https://example.com/a&b"/?x=1#v1:abc')).toContain(
    'src="https://example.com/a&amp;b%22/?embed#v1:abc"',
  );
});
