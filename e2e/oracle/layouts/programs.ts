import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { generateProgram } from "./generate-program.ts";

const GENERATED_PROGRAMS = 400;

/** What Roslyn made of one program: the classes of both builds, and those of one build only. */
export interface Recording {
  readonly hash: string;
  readonly both: readonly string[];
  readonly debug: readonly string[];
  readonly release: readonly string[];
}

export const RECORDINGS = new URL("layouts.jsonl", import.meta.url);

/** The written cases, then the generated ones. */
export function layoutPrograms(): {
  readonly name: string;
  readonly source: string;
  readonly hash: string;
}[] {
  const folder = new URL("cases/", import.meta.url);
  const written = readdirSync(folder)
    .sort()
    .map((name) => ({
      name,
      source: readFileSync(new URL(name, folder), "utf8").replaceAll("\r\n", "\n"),
    }));
  const generated = Array.from({ length: GENERATED_PROGRAMS }, (_, seed) => ({
    name: `seed ${seed}`,
    source: generateProgram(seed),
  }));
  return [...written, ...generated].map((program) => ({
    ...program,
    hash: createHash("sha256").update(program.source).digest("hex").slice(0, 8),
  }));
}
