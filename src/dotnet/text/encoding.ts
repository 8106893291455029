import { arrayOf } from "../runtime/arrays.ts";
import { defineType } from "../runtime/define.ts";
import { required } from "../runtime/exception.ts";
import { BYTE } from "../runtime/primitives.ts";
import { charCodes } from "../runtime/sequences.ts";
import { fromCharCodes } from "./overloads.ts";

const QUESTION_MARK = 63;

interface Codec {
  encode(text: string): number[];
  decode(bytes: readonly number[]): string;
}

function decoder(label: string): Codec["decode"] {
  return (bytes) => new TextDecoder(label, { ignoreBOM: true }).decode(Uint8Array.from(bytes));
}

function asAscii(code: number): number {
  return code < 128 ? code : QUESTION_MARK;
}

const CODECS: Record<string, Codec> = {
  UTF8: { encode: (text) => [...new TextEncoder().encode(text)], decode: decoder("utf-8") },
  ASCII: {
    encode: (text) => charCodes(text).map(asAscii),
    decode: (bytes) => fromCharCodes(bytes.map(asAscii)),
  },
  Unicode: {
    encode: (text) =>
      charCodes(text.replace(/\p{Cs}/gu, "\uFFFD")).flatMap((code) => [code & 0xff, code >> 8]),
    decode: decoder("utf-16le"),
  },
};

class Encoding {
  readonly codec: Codec;

  constructor(codec = CODECS.UTF8) {
    this.codec = codec;
  }
}

const instances = Object.entries(CODECS).map(([name, codec]) => {
  const instance = new Encoding(codec);
  return [`static Encoding ${name} { get; }`, () => instance];
});

defineType(
  "System.Text",
  "abstract class Encoding",
  {
    ...Object.fromEntries(instances),
    "byte[] GetBytes(string s)": ({ codec }: Encoding, text: string | null) =>
      arrayOf(BYTE, codec.encode(required(text, "s"))),
    "int GetByteCount(string s)": ({ codec }: Encoding, text: string | null) =>
      codec.encode(required(text, "chars")).length,
    "string GetString(byte[] bytes)": ({ codec }: Encoding, bytes: number[] | null) =>
      codec.decode(required(bytes, "bytes")),
  },
  { jsClass: Encoding },
);
