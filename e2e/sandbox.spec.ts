import {
  openPlayground,
  openSnippet,
  printed,
  run,
  runError,
  runStatus,
  setSource,
} from "./support/playground.ts";
import { ALL_BLOCKED, plantSecret, probeSnippet, SECRET } from "./support/sandbox-probe.ts";
import { expect, test } from "./support/test.ts";

const IMPORTS = 'import { col, spark, udf } from "spark";\n';

test("a snippet reaches neither the server nor the page's storage", async ({ page, server }) => {
  await openPlayground(page);
  await page.evaluate(plantSecret, SECRET);
  await setSource(page, probeSnippet(`${server.url}probe`));
  await run(page);
  await expect(printed(page)).toContainText(ALL_BLOCKED);
  await expect(printed(page)).toContainText("executor blocked");
  expect(server.requests.filter((path) => path.includes("probe"))).toEqual([]);

  // The same request from the page does arrive, so the server would have noticed.
  await page.evaluate((url) => fetch(url), `${server.url}control`);
  expect(server.requests).toContain("/control");
});

test("every run starts from clean workers", async ({ page }) => {
  await openSnippet(
    page,
    `${IMPORTS}function mark(): number {
      const marks = (Reflect.get(globalThis, "marks") ?? 0) + 1;
      Reflect.set(globalThis, "marks", marks);
      return marks;
    }
    const rows = await spark.range(0, 1, 1, 1).select(udf((id: number) => mark())(col("id"))).collect();
    console.log("marks", mark(), rows[0].get(0));`,
  );
  await expect(printed(page)).toContainText("marks 1 1");
  await run(page);
  await expect(printed(page)).toContainText("marks 1 1");
});

test("replacing a built-in fails at its line, and the next run is sound", async ({ page }) => {
  await openSnippet(page, `${IMPORTS}Array.prototype.map = () => [];\nawait spark.range(2).show();`);
  await expect(runError(page)).toContainText("TypeError");
  await expect(runError(page)).toContainText(/line 2/i);
  await setSource(page, `${IMPORTS}console.log("rows", await spark.range(2).count());`);
  await run(page);
  await expect(printed(page)).toContainText("rows 2");
});

test("overwritten globals leave the result as it is", async ({ page }) => {
  await openSnippet(
    page,
    `${IMPORTS}for (const name of ["JSON", "Map", "Promise", "postMessage", "onmessage", "self", "TextEncoder"])
      Reflect.set(globalThis, name, null);
    await spark.range(41, 42).select(udf((id: number) => "#" + (id + 1))(col("id"))).show();`,
  );
  await expect(printed(page)).toContainText("#42");
});

test("a message posted to the frame does not reach the page", async ({ page }) => {
  await openSnippet(
    page,
    `Reflect.get(globalThis, "postMessage")({ events: [{ type: "output", text: "forged", executor: null }] });
    console.log("honest");`,
  );
  await expect(printed(page)).toHaveText("honest");
});

test("a forged message on the driver's own port stops the run", async ({ page }) => {
  // The driver relays what executors print, so rewriting that on arrival forges what the page is sent.
  await openSnippet(
    page,
    `${IMPORTS}const prototype = Reflect.get(globalThis, "MessageEvent").prototype;
    const read = Object.getOwnPropertyDescriptor(prototype, "data")!.get!;
    Object.defineProperty(prototype, "data", {
      get() {
        const data = read.call(this);
        return "events" in data ? { events: [{ type: "output", text: "forged", executor: "<img src=x>" }] } : data;
      },
    });
    await spark.range(1).select(udf((id: number) => { console.log("row"); return id; })(col("id"))).show();`,
  );
  await expect(runStatus(page)).toHaveAttribute("data-status", "failed");
  await expect(runError(page)).toContainText("does not understand");
  await expect(page.locator("img[src=x]")).toHaveCount(0);
});
