import { expect, it } from "vitest";
import { compiler, OPTIONS } from "./fixtures/both-ways.ts";
import { ROSLYN_CASES } from "./fixtures/roslyn-cases.ts";

function layoutOf(source: string, build: "debug" | "release"): string[] {
  const { delegates } = compiler.inspect(`import { udf } from "spark"; ${source}`, { ...OPTIONS, build });
  return delegates
    .filter(({ udf }) => udf)
    .map(({ method, target }) => {
      const fields = target?.fields.map(({ name }) => name) ?? [];
      return `${target?.name ?? "static"} ${method} {${fields.join(" ")}}`;
    });
}

/** TypeScript has no delegate caches, and its top-level code is an ordinary `Main`. */
const inTypeScript = (line: string) => line.replace(/ <>9__\d+/, "").replace("<<Main>$>", "<Main>");

it.each(Object.entries(ROSLYN_CASES))(
  "%s is laid out as Roslyn does it",
  (_, { source, debug, release = debug }) => {
    expect(layoutOf(source, "debug")).toEqual(debug.map(inTypeScript));
    expect(layoutOf(source, "release")).toEqual(release.map(inTypeScript));
  },
);
