import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { withBuiltProject } from "../built-project.ts";
import { missingOverloads, ownOverloads, RECORDING } from "./overloads.ts";

const MISSING = new URL("../../../src/dotnet/missing-overloads.json", import.meta.url);

/** Records .NET's overloads of each method that the playground has, and lists those that it lacks. */
export function record(): void {
  withBuiltProject(fileURLToPath(new URL(".", import.meta.url)), (output) => {
    const input = [...new Set(ownOverloads().map(({ method }) => method))].sort().join("\n");
    writeFileSync(RECORDING, execFileSync("dotnet", [join(output, "Signatures.dll")], { input }));
    const lines = Object.entries(missingOverloads()).map(
      ([method, counts]) => `  "${method}": [${counts.join(", ")}]`,
    );
    writeFileSync(MISSING, `{\n${lines.join(",\n")}\n}\n`);
  });
}
