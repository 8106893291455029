import { expect, test } from "vitest";
import { formatFor } from "./format.ts";

test.each([
  [0, "0 B"],
  [999, "999 B"],
  [1000, "1 KB"],
  [48_240, "48.2 KB"],
  [999_499, "999 KB"],
  [999_500, "1 MB"],
  [1.28e17, "128 PB"],
])("%d bytes read as %s", (count, expected) => {
  expect(formatFor("en").bytes(count).replace("\u00a0", " ")).toBe(expected);
});

test("units and decimals follow the locale", () => {
  expect(formatFor("fr").bytes(1500)).toBe("1,5\u00a0ko");
  expect(formatFor("tr").percent(0.5)).toBe("%50");
});

test("rounding never turns a part into all or nothing", () => {
  expect([0, 0.0001, 0.9999, 1].map(formatFor("en").percent)).toEqual(["0%", "<1%", "99%", "100%"]);
});
