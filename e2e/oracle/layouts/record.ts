import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { layoutPrograms, RECORDINGS, type Recording } from "./programs.ts";

/** Compiles every program with Roslyn, in Debug and in Release, and records its closure classes. */
export function record(): void {
  const scratch = mkdtempSync(join(tmpdir(), "stowaway-layouts-"));
  try {
    const project = fileURLToPath(new URL(".", import.meta.url));
    const output = join(scratch, "out");
    execFileSync(
      "dotnet",
      ["build", project, "--artifacts-path", scratch, "-o", output, "--disable-build-servers"],
      { stdio: "inherit" },
    );
    const programs = layoutPrograms();
    const input = join(scratch, "sources.json");
    writeFileSync(input, JSON.stringify(programs.map(({ source }) => source)));
    const printed = execFileSync("dotnet", [join(output, "Layouts.dll"), input], {
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    const lines = (JSON.parse(printed) as { debug: string[]; release: string[] }[]).map(
      ({ debug, release }, index) => {
        const error = [...debug, ...release].find((line) => line.startsWith("error "));
        if (error) throw new Error(`${programs[index].name} does not compile: ${error}`);
        const recording: Recording = {
          hash: programs[index].hash,
          both: debug.filter((line) => release.includes(line)),
          debug: debug.filter((line) => !release.includes(line)),
          release: release.filter((line) => !debug.includes(line)),
        };
        return `${JSON.stringify(recording)}\n`;
      },
    );
    writeFileSync(RECORDINGS, lines.join(""));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
