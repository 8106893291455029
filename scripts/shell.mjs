import { spawnSync } from "node:child_process";
import { resolve } from "node:path";

export const ROOT = resolve(import.meta.dirname, "..");

/** Runs a fixed command line in the project's folder, and tells whether it succeeded. */
export function succeeds(command, options = {}) {
  return spawnSync(command, { cwd: ROOT, shell: true, stdio: "inherit", ...options }).status === 0;
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}

export function run(command, options) {
  if (!succeeds(command, options)) fail(`Failed: ${command}`);
}
