import { expect, test } from "vitest";
import { read, refusal } from "./fixtures/read.ts";

const hex = (digits: string) => new Uint8Array(Buffer.from(digits, "hex"));

// The bytes were recorded from Python's codecs.
test.each([
  [
    "windows-1252",
    "Zoë paid 5 € for œufs à Köln",
    "5a6feb20706169642035208020666f72209c75667320e0204bf66c6e",
  ],
  ["windows-1254", "Ayşe Yılmaz, İzmir", "4179fe652059fd6c6d617a2c20dd7a6d6972"],
  ["windows-1250", "Łódź i Wrocław", "a3f3649f20692057726f63b36177"],
  ["windows-1251", "Иван из «Москвы»", "c8e2e0ed20e8e720abcceef1eae2fbbb"],
  ["Shift_JIS", "大阪のたこ焼き", "91e58de382cc82bd82b18fc482ab"],
  ["EUC-KR", "서울 김치", "bcadbfef20b1e8c4a1"],
  ["GBK", "北京欢迎你，谢谢", "b1b1bea9bbb6d3adc4e3a3acd0bbd0bb"],
])("tells %s from its words, and warns that it guessed", (encoding, text, digits) => {
  expect(read("text", hex(digits))).toMatchObject({
    rows: [text],
    notes: [{ code: "file-encoding-guessed", values: { encoding } }],
  });
  expect(read("csv", hex(digits), { encoding, sep: "|" })).toMatchObject({ rows: [text], codes: [] });
});

test.each([
  ["UTF-16LE", "fffe61002c00e9000a00"],
  ["UTF-16LE", "61002c00e9000a00"],
  ["UTF-16BE", "feff0061002c00e9000a"],
  ["UTF-32LE", "fffe0000610000002c000000e9000000"],
])("reads %s from %s, and names the option", (encoding, digits) => {
  const { rows, notes } = read("csv", hex(digits));
  expect(rows).toEqual(["a|é"]);
  expect(notes[0].values.option).toContain(`option("encoding", "${encoding}")`);
});

test("a named encoding wins over the guess, and over valid UTF-8", () => {
  expect(read("csv", hex("c8e2e0ed"), { charset: "Cp1252" }).rows).toEqual(["Èâàí"]);
  expect(read("csv", "é", { encoding: "ISO-8859-1" }).rows).toEqual(["Ã©"]);
  expect(read("csv", hex("fffe6100"), { encoding: "UTF-16" }).rows).toEqual(["a"]);
});

test("a stray byte in UTF-8 spoils only itself", () => {
  const bytes = new Uint8Array([...Buffer.from("Zoë\nJosé\nKöln\nx"), 0xe9]);
  expect(read("text", bytes)).toMatchObject({
    rows: ["Zoë", "José", "Köln", "x\ufffd"],
    notes: [{ code: "file-bytes-replaced", values: { line: 4 } }],
  });
});

test("bytes that fit no alphabet, and unknown names, are refused", () => {
  expect(refusal("text", hex("610a81208d20ff8f"))).toMatchObject({
    code: "file-encoding-unknown",
    values: { line: 2 },
  });
  expect(refusal("csv", "a", { encoding: "klingon" })?.code).toBe("read-option-invalid");
});
