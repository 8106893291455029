import { expect, test } from "vitest";
import { missingOverloads, ownOverloads, recordedOverloads } from "../../e2e/oracle/signatures/overloads.ts";
import { groupBy } from "../compiler/closures/group-by.ts";
import listed from "./missing-overloads.json";

test("parameters have .NET's names", () => {
  const recorded = groupBy(recordedOverloads(), ({ key }) => key);
  const compared = ownOverloads().filter(({ key }) => recorded.has(key));
  const misnamed = compared.filter(
    ({ key, names }) => !recorded.get(key)!.some((real) => real.names.join() === names.join()),
  );
  expect(compared.length).toBeGreaterThan(1000);
  expect(misnamed).toEqual([]);
});

test("the overloads that only .NET has are listed", () => {
  expect(listed, "the library changed: run `npm run oracle -- signatures`").toEqual(missingOverloads());
});
