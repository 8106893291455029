import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readCases, readDepartures, recordingPath, SUITES } from "../../e2e/oracle/spark/cases.ts";
import { differenceOf, startCases } from "./fixtures/answer-case.ts";

const departures = readDepartures();

test.each(SUITES)("%s: answers as Spark 3.5 does, but for the listed departures", async (suite) => {
  const lines = readFileSync(recordingPath(suite), "utf8").trimEnd().split("\n");
  const recorded = new Map(lines.map((line) => JSON.parse(line)));
  expect([...recorded.keys()], "Run `npm run oracle spark`").toEqual(readCases(suite));
  const ask = startCases();
  const surprises = [];
  for (const [text, sparks] of recorded) {
    const { answer, problem } = await ask(text as string);
    const [difference, listed] = [differenceOf(answer, sparks), departures.get(text as string) ?? null];
    if (difference !== listed) surprises.push({ text, difference, listed, sparks, answer, problem });
  }
  expect(surprises).toEqual([]);
});

test("every departure is a case", () => {
  const cases = new Set(SUITES.flatMap(readCases));
  expect([...departures.keys()].filter((text) => !cases.has(text))).toEqual([]);
});
