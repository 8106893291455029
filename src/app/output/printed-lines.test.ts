import fc from "fast-check";
import { expect, test } from "vitest";
import { PrintedLines } from "./printed-lines.ts";

const print = (text, executor = null) => ({ type: "output", text, executor });
const texts = (lines) => lines.rows.map((row) => row.text);

test("rows do not depend on how the text was split into events or batches", () => {
  const piece = fc.string({ unit: fc.constantFrom("a", "b", "\n", "\r\n"), maxLength: 5 });
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const events = pieces.map((text) => print(text));
      const lines = new PrintedLines();
      events.forEach((_, index) => lines.catchUp(events.slice(0, index + 1)));
      const expected = pieces.join("").split(/\r?\n/);
      if (expected.at(-1) === "") expected.pop();
      expect(texts(lines)).toEqual(expected);
    }),
    { seed: 2 },
  );
});

test("an executor's text never continues the driver's line", () => {
  expect(new PrintedLines().catchUp([print("a"), print("b\n", 2), print("c")]).rows).toEqual([
    { text: "a", executor: null },
    { text: "b", executor: 2 },
    { text: "c", executor: null },
  ]);
});

test("a very long line is cut into rows between characters", () => {
  const line = `x${"😀".repeat(3000)}`;
  const rows = texts(new PrintedLines().catchUp([print(line)]));
  expect(rows).toHaveLength(3);
  expect(rows.join("")).toBe(line);
  for (const row of rows) expect(row).not.toMatch(/\p{Surrogate}/u);
});

test("rows past the limit are counted", () => {
  const lines = new PrintedLines().catchUp([print("\n".repeat(500_002)), print("a"), print("b\n")]);
  expect([lines.rows.length, lines.hidden]).toEqual([500_000, 3]);
});
