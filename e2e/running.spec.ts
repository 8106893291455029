import type { Page, Worker } from "@playwright/test";
import { LANGUAGES } from "../src/core/settings.ts";
import { GUIDE_TABLE } from "./support/command.ts";
import {
  card,
  editor,
  fieldRow,
  inspector,
  openSnippet,
  pointAtCode,
  pressRun,
  printed,
  printedLines,
  run,
  runAfter,
  runError,
  runSource,
  runStatus,
  setSource,
  showTab,
  verdicts,
  waitForRun,
} from "./support/playground.ts";
import { ONE_SCOPE, SIBLING_BLOCKS } from "./support/snippets.ts";
import { expect, test } from "./support/test.ts";

const GUIDE_SNIPPET = {
  typescript: `import { spark, udf } from "spark";

const s1 = "hello";
const greet = udf((name: string) => \`\${s1} \${name}\`);

const df = spark.read().json("people.json");
await df.select(greet(df.col("name"))).show();
`,
  csharp: `string s1 = "hello";
var greet = Udf<string, string>(name => $"{s1} {name}");

DataFrame df = spark.Read().Json("people.json");
df.Select(greet(df["name"])).Show();
`,
};

/** In a worker: logs, as text, each payload of each task that arrives on any of its ports. */
function logArrivingPayloads(): void {
  const { get } = Object.getOwnPropertyDescriptor(MessageEvent.prototype, "data")!;
  const { debug } = console;
  Object.defineProperty(MessageEvent.prototype, "data", {
    get() {
      const data = get!.call(this);
      if (data?.path?.[0] === "runTask")
        for (const { payload } of data.argumentList[0].value.udfs)
          debug(`received ${new TextDecoder().decode(payload)}`);
      return data;
    },
  });
}

/** Runs `source`, listening in the executors themselves. */
async function bytesReceived(page: Page, source: string): Promise<string> {
  const sandboxed = (): Worker[] => page.workers().filter((worker) => worker.url().startsWith("blob:null"));
  const received = new Set<string>();
  page.on("console", (message) => message.text().startsWith("received ") && received.add(message.text()));
  await setSource(page, source);
  await expect(async () => {
    expect(sandboxed()).toHaveLength(3);
    await Promise.all(sandboxed().map((worker) => worker.evaluate(logArrivingPayloads)));
  }).toPass();
  await run(page);
  await expect.poll(() => received.size).toBe(1);
  return [...received][0];
}

for (const language of LANGUAGES)
  test(`in ${language}, UDFs run on executors, which receive the whole scope`, async ({ page }) => {
    await test.step("the guide's table", async () => {
      await openSnippet(page, GUIDE_SNIPPET[language], { language });
      expect((await printedLines(page)).join("\n").trim()).toBe(GUIDE_TABLE);
      await expect(page.getByTestId("announcement")).toContainText("The run finished and printed");
      await showTab(page, "Cluster");
      await expect(page.getByRole("row", { name: /^greet 3 / })).toBeVisible();
      await showTab(page, "Output");
    });

    await test.step("one scope", async () => {
      const bytes = await bytesReceived(page, ONE_SCOPE[language]);
      expect(bytes).toContain("first-text");
      expect(bytes).toContain("second-text");
      await expect.poll(() => verdicts(card(page, "a"))).toEqual({ s1: "used", s2: "stowaway" });
      await expect.poll(() => verdicts(card(page, "b"))).toEqual({ s1: "stowaway", s2: "used" });
      await expect(fieldRow(card(page, "a"), "s2")).toContainText('"second-text"');
      await expect(page.getByTestId("announcement")).toContainText("2 UDFs ship stowaways.");
    });

    await test.step("sibling blocks", async () => {
      const bytes = await bytesReceived(page, SIBLING_BLOCKS[language]);
      expect(bytes).toContain("first-text");
      expect(bytes).not.toContain("second-text");
      await expect.poll(() => verdicts(card(page, "a"))).toEqual({ s1: "used" });
      await expect.poll(() => verdicts(card(page, "b"))).toEqual({ s2: "used" });
    });
  });

test("what a UDF prints names its executor, and what it throws names the line, partition and input", async ({
  page,
}) => {
  await openSnippet(
    page,
    `import { col, spark, udf } from "spark";
const check = udf((id: number) => {
  console.log("saw", id);
  if (id === 1) throw new RangeError("too far");
  return id;
});
await spark.range(0, 2, 1, 2).select(check(col("id"))).collect();`,
  );
  expect(await printedLines(page)).toContainEqual(expect.stringMatching(/^executor [12] saw 1$/));
  await expect(runError(page)).toContainText(/check threw RangeError.* in partition 1, on the input 1/);
  await expect(runError(page)).toContainText("too far");
  await runError(page).getByRole("button", { name: "line 4" }).click();
  await expect(editor(page).locator(".active-line-number")).toHaveText("4");
});

test("Run pressed again and again, or during a run, leaves one result: the last", async ({ page }) => {
  await openSnippet(page, ONE_SCOPE.typescript);
  const lines = await printedLines(page);
  await runAfter(page, () =>
    page.getByRole("button", { name: "Run", exact: true }).click({ clickCount: 12 }),
  );
  await expect(runStatus(page)).toHaveAttribute("data-run", "13");
  await waitForRun(page);
  expect(await printedLines(page)).toEqual(lines);

  await setSource(
    page,
    'console.log("endless");\nawait new Promise((done) => setTimeout(done, 200));\nfor (;;);',
  );
  await pressRun(page);
  await expect(printed(page)).toHaveText("endless");
  await setSource(page, 'console.log("replacement");');
  await runAfter(page, () => page.keyboard.press("ControlOrMeta+Enter"));
  await expect(runStatus(page)).toHaveAttribute("data-status", "finished");
  expect(await printedLines(page)).toEqual(["replacement"]);
  await expect
    .poll(() => page.workers().filter((worker) => worker.url().startsWith("blob:null")).length)
    .toBe(3);
});

test("a large output and a large value draw only what is in view", async ({ page }) => {
  await openSnippet(
    page,
    `import { udf } from "spark";
const table = Array.from({ length: 300_000 }, (_, index) => "item " + index);
const look = udf((index: number) => table[index]);
console.log(table.join("\\n"));`,
  );
  await printed(page).focus();
  await page.keyboard.press("End");
  await expect(printed(page).getByText("item 299999")).toBeInViewport();

  for (const name of ["table", "[290000 … 299999]", "[299900 … 299999]"])
    await card(page, "look")
      .getByRole("button", { name: `Contents of ${name}` })
      .click();
  await expect(card(page, "look")).toContainText('"item 299999"');
  await showTab(page, "Bytes");
  await expect(inspector(page)).toContainText("item 0");
  expect(await page.locator("*").count()).toBeLessThan(4_000);
});

test("markup in values, names, output and errors stays text", async ({ page, server }) => {
  const markup = "<img src=marker.png id=marker>";
  await openSnippet(
    page,
    `import { col, spark } from "spark";
/** ![picture](marker.png) ${markup} */
const text = { "${markup}": "${markup}" };
const tag = spark.udf().register("${markup}", (id: number) => text["${markup}"]);
console.log("${markup}");
await spark.range(1).select(col("id").alias("${markup}")).show(1, 0);
throw new Error("${markup}");`,
  );
  await expect(runError(page)).toContainText(markup);
  expect((await printedLines(page))[0]).toBe(markup);
  await inspector(page).getByRole("button", { name: "Contents of text" }).click();
  await pointAtCode(page, 3, "text");
  await expect(page.locator(".monaco-hover").filter({ hasText: "picture" })).toBeVisible();
  await expect(page.locator("#marker, img[src*=marker]")).toHaveCount(0);
  for (const tab of ["Closures", "Diagram", "Compare", "Tables"]) {
    await showTab(page, tab);
    await expect(page.getByRole("tabpanel", { name: tab })).toContainText(markup);
    await expect(page.locator("#marker")).toHaveCount(0);
  }
  expect(server.requests.filter((path) => path.includes("marker"))).toEqual([]);
});

test("code that prints nothing, or does not compile, says so", async ({ page }) => {
  await openSnippet(page, "const quiet = 1;");
  await expect(page.getByText("The run printed nothing")).toBeVisible();
  await expect(inspector(page)).toContainText("No functions to inspect yet");
  await runSource(page, "const one = 1;\nconst two = ;");
  await expect(runError(page).getByRole("button", { name: "line 2" })).toBeVisible();
  await expect(page.getByTestId("announcement")).toContainText("The run failed.");
});
