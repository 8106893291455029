import { expect, test } from "vitest";
import { runSnippet } from "../../../testing/run-snippet.ts";

/** The warning's estimate in KB, if there is one, and the size of the payload that a run really makes. */
async function sizesOf(declaration: string) {
  const source = `import { udf } from "spark"; const N = 10_000; ${declaration}; udf(() => typeof t);`;
  const { inspection, payloads } = await runSnippet(source, { executors: 1 });
  const warning = inspection.diagnostics.find(({ code }) => code === "large-capture");
  return { estimate: warning?.values.kilobytes, real: Math.round(payloads[0].bytes.length / 1000) };
}

test.each([
  "const t = 'ab'.repeat(2 * N)",
  "const t = Array.from({ length: N }, (_, i) => `name ${i}`)",
  "const t = new Map(Array.from({ length: N }, (_, i) => [i, 'name' + i] as const))",
  "const t = new Set([...Array(N).keys()])",
  "const t = new Array(N).fill(0).map(() => ({ a: 'text' }))",
  "const t = new Map<number, string>(); for (let i = 0; i < N; i++) t.set(i, 'name' + i)",
  "const t: string[] = []; for (let i = 1; i <= N; i++) { t.push('name'); }",
  "const t: Record<string, string> = {}; for (let i = 0; i < N; i++) t[`k${i}`] = 'name'",
])("%s is large, and no smaller than estimated", async (declaration) => {
  const { estimate, real } = await sizesOf(declaration);
  expect(estimate).toBeLessThanOrEqual(real);
});

test.each([
  "let t = 'x'.repeat(5 * N); t = 'y'",
  "const t = new Map<number, string>(); for (let i = 0; i < N; i++) t.set(i % 3, 'name')",
  "const t: string[] = []; for (let i = 0; i < N; i++) if (i < 3) t.push('name')",
  "const t: string[] = []; for (let i = 0; i < N; i++) { t.push('name'); break; }",
  "const t = Array.from({ length: N }, () => 'name').length",
])("%s is small, and draws no warning", async (declaration) => {
  expect(await sizesOf(declaration)).toEqual({ estimate: undefined, real: 0 });
});
