import { expect, test } from "vitest";
import { decodeStrings, encodeStrings } from "./strings.ts";

test.each([0, 1, 1025, 200_000])("%i strings are UTF-8, and stay so while others are encoded", (count) => {
  const strings = Array.from({ length: count }, (_, row) => [`a${row}`, "клиент", null, "", "😀é"][row % 5]);
  const column = encodeStrings(strings);
  encodeStrings(["something else"]);
  expect(Buffer.from(column.values).equals(Buffer.from(strings.join("")))).toBe(true);
  expect(decodeStrings(column)).toEqual(strings);
});

test("halves of a surrogate pair in neighbouring rows stay apart", () => {
  expect(decodeStrings(encodeStrings(["a\ud83d", "\ude00b"]))).toEqual(["a\ufffd", "\ufffdb"]);
});
