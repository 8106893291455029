import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Runs every program in cases/ on .NET, and records its output in a .txt file of the same name. */
export function record(): void {
  const project = fileURLToPath(new URL(".", import.meta.url));
  const artifacts = mkdtempSync(join(tmpdir(), "stowaway-programs-"));
  const options = ["--project", project, "--artifacts-path", artifacts, "--disable-build-servers"];
  try {
    execFileSync("dotnet", ["run", ...options, "--", join(project, "cases")], {
      stdio: "inherit",
      env: { ...process.env, TZ: "UTC" },
    });
  } finally {
    rmSync(artifacts, { recursive: true, force: true });
  }
}
