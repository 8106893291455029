import { readdirSync, readFileSync } from "node:fs";

export interface JobCase {
  readonly name: string;
  readonly source: string;
}

/** What a job printed on the driver, and the exception that ended it with its inner ones. */
export interface Outcome {
  readonly output: string;
  readonly error?: string;
}

function read(path: string): string {
  return readFileSync(new URL(path, import.meta.url), "utf8");
}

export const TOPICS = readdirSync(new URL("cases", import.meta.url)).map((file) => file.replace(".cs", ""));

/** A topic's file holds many programs, each under a line `// # its name`. */
export function casesOf(topic: string): JobCase[] {
  const helpers = read("shared/Job.cs");
  const programs = read(`cases/${topic}.cs`).matchAll(/^\/\/ # (.*)\n((?:(?!\/\/ # ).*\n)*)/gm);
  return Array.from(programs, ([, name, code]) => ({ name, source: code + helpers }));
}

/** Holds an `Outcome` for each case, by name. */
export function recordingOf(topic: string, version: string): URL {
  return new URL(`recordings/${topic}-${version}.json`, import.meta.url);
}
