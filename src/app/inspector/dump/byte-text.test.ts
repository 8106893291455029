import { expect, test } from "vitest";
import { bytesAsHex, bytesAsText } from "./byte-text.ts";

const encode = (text) => new TextEncoder().encode(text);

test("text in any script can be read, wherever a row ends", () => {
  const bytes = encode("pä密😀ss");
  for (let cut = 0; cut <= bytes.length; cut++)
    expect(bytesAsText(bytes, 0, cut) + bytesAsText(bytes, cut, bytes.length)).toBe("pä密😀ss");
});

test("control bytes, broken sequences and direction overrides show as dots", () => {
  const bytes = Uint8Array.of(0, 10, 0x7f, 0xc3, 0x41, 0x80, ...encode("\u202e"), 0xe2);
  expect(bytesAsText(bytes, 0, bytes.length)).toBe("····A·····");
});

test("hexadecimal has two digits a byte", () => {
  expect(bytesAsHex(Uint8Array.of(9, 0, 10, 255), 1, 4)).toBe("00 0a ff ");
});
