import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { withBuiltProject } from "../built-project.ts";

type Outcome = { result: string } | { place: string; error: string[] } | { crash: string };

const folder = fileURLToPath(new URL(".", import.meta.url));

function runCaptures(program: string): Record<string, Record<string, Outcome>> {
  const outcomes: Record<string, Record<string, Outcome>> = {};
  for (let done = 0; ;) {
    const run = spawnSync("dotnet", [program, String(done)], { encoding: "utf8", maxBuffer: 2 ** 28 });
    const lines = run.stdout.split("\n").filter(Boolean);
    for (let index = 0; index < lines.length; index += 2, done++) {
      const { name, runtime } = JSON.parse(lines[index]) as { name: string; runtime: string };
      const outcome = lines.at(index + 1);
      (outcomes[name] ??= {})[runtime] = outcome ? JSON.parse(outcome) : { crash: run.stderr.split("\n")[0] };
    }
    if (run.status === 0) return outcomes;
    if (lines.length % 2 === 0) throw new Error(`The oracle failed outside a case:\n${run.stderr}`);
  }
}

function save(name: string, recording: unknown): void {
  writeFileSync(join(folder, name), `${JSON.stringify(recording, null, 2)}\n`);
}

/** Records what the real serializers do with Captures.cs, and what the real runtime does with Casts.cs. */
export function record(): void {
  withBuiltProject(folder, (output) => {
    const program = join(output, "Snippet.dll");
    save("captures.json", runCaptures(program));
    save("casts.json", JSON.parse(execFileSync("dotnet", [program, "casts"], { encoding: "utf8" })));
  });
}
