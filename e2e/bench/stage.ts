import { chromium, type Browser, type Page } from "@playwright/test";
import { resolve } from "node:path";
import { build } from "vite";
import { findChromium } from "../../scripts/browsers.mjs";
import type { Settings } from "../../src/core/settings.ts";
import { linkTo, printed, runError, runStatus } from "../support/playground.ts";
import { serveBuild, type TestServer } from "../support/server.ts";
import type { Timing } from "./workloads.ts";

export const PATIENCE_MILLISECONDS = 180_000;

/** The production build and the baselines' pages, each on its own server. */
export interface Stage {
  readonly playground: TestServer;
  readonly baselines: TestServer;
}

export async function openStage(): Promise<Stage> {
  const root = resolve(import.meta.dirname, "baselines");
  const outDir = resolve(import.meta.dirname, "dist");
  const input = ["monaco.html", "tables.html"].map((page) => resolve(root, page));
  await build({
    root,
    configFile: false,
    logLevel: "error",
    build: { outDir, emptyOutDir: true, reportCompressedSize: false, rolldownOptions: { input } },
  });
  return { playground: await serveBuild(), baselines: await serveBuild({ root: outDir }) };
}

/** A browser of its own, so that no cache, compiled code or garbage carries over between measurements. */
export async function inNewBrowser<Result>(
  measure: (page: Page, browser: Browser) => Promise<Result>,
): Promise<Result> {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    // Caching the release for offline use would share the processor with the job.
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
    page.setDefaultTimeout(PATIENCE_MILLISECONDS);
    return await measure(page, browser);
  } finally {
    await browser.close();
  }
}

export async function runToEnd(
  { playground }: Stage,
  page: Page,
  source: string,
  settings: Partial<Settings> = {},
): Promise<void> {
  await page.goto(playground.url + linkTo(source, settings));
  await runStatus(page).and(page.locator(':not([data-status="running"])')).waitFor();
  if (await runError(page).isVisible()) throw new Error(await runError(page).innerText());
}

export async function printedTiming(page: Page): Promise<Timing> {
  const line = await printed(page)
    .getByText(/^timing /)
    .innerText();
  const [, times, answer] = /^timing (\[.*?\]) (.*)$/.exec(line)!;
  return { times: JSON.parse(times) as number[], answer };
}

export function timeSnippet(stage: Stage, source: string, settings: Partial<Settings> = {}): Promise<Timing> {
  return inNewBrowser(async (page) => {
    await runToEnd(stage, page, source, settings);
    return printedTiming(page);
  });
}
