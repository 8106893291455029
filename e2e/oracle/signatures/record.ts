import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { missingOverloads, ownOverloads, RECORDING } from "./overloads.ts";

const MISSING = new URL("../../../src/dotnet/missing-overloads.json", import.meta.url);

/** Records .NET's overloads of each method that the playground has, and lists those that it lacks. */
export function record(): void {
  const scratch = mkdtempSync(join(tmpdir(), "stowaway-signatures-"));
  try {
    const project = fileURLToPath(new URL(".", import.meta.url));
    const output = join(scratch, "out");
    execFileSync(
      "dotnet",
      ["build", project, "--artifacts-path", scratch, "-o", output, "--disable-build-servers"],
      { stdio: "inherit" },
    );
    const input = [...new Set(ownOverloads().map(({ method }) => method))].sort().join("\n");
    writeFileSync(RECORDING, execFileSync("dotnet", [join(output, "Signatures.dll")], { input }));
    const lines = Object.entries(missingOverloads()).map(
      ([method, counts]) => `  "${method}": [${counts.join(", ")}]`,
    );
    writeFileSync(MISSING, `{\n${lines.join(",\n")}\n}\n`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
