import { expect, test } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { realpathSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { folderWith, GUIDE_TABLE, serve, SHARED_SCOPE, stowaway } from "./support/command.ts";

const CHECKOUT = resolve(import.meta.dirname, "..");

function npm(args: string[], cwd: string): string {
  return execFileSync("npm", args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

const SOURCES = {
  "the tarball": (folder: string) => {
    const [{ filename }] = JSON.parse(npm(["pack", "--json", "--pack-destination", folder], CHECKOUT));
    return join(folder, filename);
  },
  // This installs the last commit, not the working tree.
  "a git URL": () => `git+${pathToFileURL(CHECKOUT)}`,
};

for (const [name, locate] of Object.entries(SOURCES))
  test(`installed from ${name}, the command serves, runs and inspects`, async ({ page }) => {
    const folder = folderWith({ ...SHARED_SCOPE, "package.json": "{}" });
    npm(["install", "--no-audit", "--no-fund", locate(folder)], folder);
    const command = realpathSync(join(folder, "node_modules/.bin/stowaway"));

    expect(npm(["exec", "--no", "--", "stowaway", "--version"], folder)).toMatch(/^\d+\.\d+\.\d+\n$/);
    for (const file of Object.keys(SHARED_SCOPE)) {
      expect(stowaway(["run", file], folder, command).stdout.trimEnd()).toBe(GUIDE_TABLE);
      const inspected = stowaway(["inspect", file, "--check"], folder, command);
      expect([inspected.status, inspected.stdout]).toEqual([1, expect.stringContaining("stowaway")]);
    }

    const { url, server } = await serve(command);
    try {
      await page.goto(url);
      await expect(page.getByText("Michael").first()).toBeVisible();
      await expect(page.getByRole("region", { name: "Closure inspector" })).toContainText("stowaway");
    } finally {
      server.kill();
    }
    rmSync(folder, { recursive: true });
  });
