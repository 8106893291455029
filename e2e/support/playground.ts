import type { FrameLocator, Locator, Page } from "@playwright/test";
import { encodeLink } from "../../src/app/sharing/link-codec.ts";
import { DEFAULT_SETTINGS, type Settings } from "../../src/core/settings.ts";
import { expect } from "./test.ts";

/** The page itself, or the frame that embeds it. */
type Root = Page | FrameLocator;

export const inspector = (root: Root): Locator => root.getByRole("region", { name: "Closure inspector" });
export const printed = (root: Root): Locator => root.getByRole("group", { name: "Printed output" });
export const runError = (root: Root): Locator => root.getByTestId("run-error");
export const runStatus = (root: Root): Locator => root.getByTestId("run-status");
export const editor = (root: Root): Locator => root.getByTestId("source-editor");

/** The card whose sentence begins with this delegate's name. */
export function card(root: Root, label: string): Locator {
  return inspector(root).getByRole("article", { name: new RegExp(`^(As a UDF, )?${label} `) });
}

export function fieldRow(ofCard: Locator, name: string): Locator {
  return ofCard
    .getByRole("row")
    .filter({ has: ofCard.page().locator(`.tree-name > :first-child:text-is("${name}")`) });
}

export async function showTab(root: Root, name: string): Promise<void> {
  await root.getByRole("tab", { name, exact: true }).last().click();
}

export async function waitForRun(root: Root): Promise<void> {
  await expect(runStatus(root)).toHaveAttribute("data-status", /finished|failed|stopped/, {
    timeout: 120_000,
  });
}

/** Opens the playground at a route such as `#/examples/sql`, and waits for its first run. */
export async function openPlayground(page: Page, hash = ""): Promise<void> {
  await page.goto(`./${hash}`);
  await waitForRun(page);
}

export function linkTo(source: string, settings: Partial<Settings> = {}): string {
  return encodeLink({ source, settings: { ...DEFAULT_SETTINGS, ...settings }, files: [] });
}

/** The quickest way to a finished run of some code: it opens as a share link. */
export function openSnippet(page: Page, source: string, settings: Partial<Settings> = {}): Promise<void> {
  return openPlayground(page, linkTo(source, settings));
}

/** Does something that starts a run, and waits for that run to end. */
export async function runAfter(root: Root, start: () => Promise<unknown>): Promise<void> {
  const before = (await runStatus(root).count()) > 0 ? await runStatus(root).getAttribute("data-run") : null;
  await start();
  await expect(runStatus(root)).not.toHaveAttribute("data-run", before ?? "");
  await waitForRun(root);
}

export async function pressRun(root: Root): Promise<void> {
  await root.getByRole("button", { name: "Run", exact: true }).click();
}

export function run(root: Root): Promise<void> {
  return runAfter(root, () => pressRun(root));
}

async function selectAllCode(root: Root): Promise<Locator> {
  const input = editor(root).getByRole("textbox");
  await input.focus();
  await input.press("ControlOrMeta+a");
  return input;
}

/** Pastes over the whole text. */
export async function setSource(root: Root, source: string): Promise<void> {
  const input = await selectAllCode(root);
  await input.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, source);
}

/** Copies the whole text, since the editor draws only the lines in view. */
export async function readSource(root: Root): Promise<string> {
  const input = await selectAllCode(root);
  return input.evaluate((element) => {
    const clipboardData = new DataTransfer();
    element.dispatchEvent(new ClipboardEvent("copy", { clipboardData, bubbles: true, cancelable: true }));
    return clipboardData.getData("text/plain");
  });
}

/** The printed rows that are drawn, each with its executor's label if it has one. */
export function printedLines(root: Root): Promise<string[]> {
  return printed(root).locator("> :first-child > div").allTextContents();
}

export async function runSource(root: Root, source: string): Promise<void> {
  await setSource(root, source);
  await run(root);
}

/** Each field that a card shows, with `used`, `stowaway` or `left behind`. */
export function verdicts(ofCard: Locator): Promise<Record<string, string>> {
  return ofCard
    .locator(".field-row")
    .evaluateAll((rows) =>
      Object.fromEntries(
        rows.map((row) =>
          [".tree-name > :first-child", ".verdict"].map((part) => row.querySelector(part)?.textContent),
        ),
      ),
    );
}

/** Opens an example of the gallery in a page that is already there, and waits for its run. */
export function openExample(page: Page, slug: string): Promise<void> {
  return runAfter(page, () => page.evaluate((hash) => void (location.hash = hash), `#/examples/${slug}`));
}

export function chooseSetting(page: Page, name: string, value: string): Promise<void> {
  return runAfter(page, () => page.getByRole("combobox", { name, exact: true }).selectOption(value));
}

/** Moves the pointer onto a word of the code. Lines count from 1, and must be in view and not wrapped. */
export async function pointAtCode(page: Page, line: number, word: string): Promise<void> {
  const middle = await editor(page)
    .locator(".view-line")
    .evaluateAll(
      (drawn: HTMLElement[], [number, sought]) => {
        const row = drawn.toSorted((upper, lower) => upper.offsetTop - lower.offsetTop)[number - 1];
        const texts = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
        while (texts.nextNode() && !texts.currentNode.textContent!.includes(sought));
        const range = new Range();
        const start = texts.currentNode.textContent!.indexOf(sought);
        range.setStart(texts.currentNode, start);
        range.setEnd(texts.currentNode, start + sought.length);
        const { x, y, width, height } = range.getBoundingClientRect();
        return { x: x + width / 2 - 1, y: y + height / 2 };
      },
      [line, word] as const,
    );
  await page.mouse.move(middle.x, middle.y, { steps: 2 });
}
