import type { DataFile } from "../../core/data-file.ts";
import { codePageOf, decodeAs, foreignWords, guessCodePage } from "./code-pages.ts";
import { lineAt } from "./lines.ts";
import { fileProblems } from "./problems.ts";
import { optionCall } from "./read-options.ts";
import type { Reading } from "./reading.ts";

const BYTE_ORDER_MARKS: readonly (readonly [string, readonly number[]])[] = [
  ["UTF-8", [0xef, 0xbb, 0xbf]],
  ["UTF-32LE", [0xff, 0xfe, 0, 0]],
  ["UTF-32BE", [0, 0, 0xfe, 0xff]],
  ["UTF-16LE", [0xff, 0xfe]],
  ["UTF-16BE", [0xfe, 0xff]],
];
const REPLACEMENT = "\ufffd";

function markedEncoding(bytes: Uint8Array): string | undefined {
  return BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
}

/** Separators and line breaks put a zero in every other byte of UTF-16, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 1024);
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.max(...zeros) < Math.max(2, head.length / 16) || Math.min(...zeros) * 8 > Math.max(...zeros))
    return undefined;
  return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
    const point = view.getUint32(offset, littleEndian);
    text += point > 0x10ffff ? REPLACEMENT : String.fromCodePoint(point);
  }
  return text.replace(/^\ufeff/, "");
}

function decode(encoding: string, bytes: Uint8Array): string {
  // As in Java, a name without a byte order follows the mark, and is big-endian without one.
  if (/^UTF-?(16|32)$/i.test(encoding)) {
    const order = markedEncoding(bytes)?.endsWith("LE") ? "LE" : "BE";
    return decode(`UTF-${encoding.slice(-2)}${order}`, bytes);
  }
  if (/^UTF-32[LB]E$/i.test(encoding)) return decodeUtf32(bytes, /LE$/i.test(encoding));
  return decodeAs(codePageOf(encoding), bytes);
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** True for UTF-8 with a few broken bytes. Legacy text hardly ever holds a valid sequence. */
function isMostlyUtf8(text: string): boolean {
  const words = foreignWords(text.slice(0, 1_000_000));
  return words.filter((word) => word.includes(REPLACEMENT)).length * 2 < words.length;
}

function decodeNamed({ name, bytes }: DataFile, encoding: string, { note, options }: Reading): string {
  let text: string;
  try {
    text = decode(encoding, bytes);
  } catch {
    throw options.invalid(options.text("encoding") ? "encoding" : "charset", "UTF-8, UTF-16, windows-1252");
  }
  const replaced = text.indexOf(REPLACEMENT);
  if (replaced >= 0 && !isUtf8(bytes))
    note(fileProblems.create("file-bytes-replaced", { file: name, encoding, line: lineAt(text, replaced) }));
  return text;
}

/** The one place where a file's bytes become text. A named encoding wins, then a mark, then a guess. */
export function decodeText(file: DataFile, format: "csv" | "json" | "text", reading: Reading): string {
  const { name, bytes } = file;
  const named = reading.options.text("encoding") ?? reading.options.text("charset");
  if (named !== undefined) {
    if (format === "text" && !/^utf-?8$/i.test(named))
      reading.note(fileProblems.create("file-needs-utf8", { file: name, encoding: named }));
    return decodeNamed(file, named, reading);
  }
  const marked = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  if (marked && marked !== "UTF-8") {
    // Spark splits lines before it decodes them, so wide encodings need a second option.
    const lines = format === "csv" ? optionCall("multiLine", true) : optionCall("lineSep", "\n");
    const option = `${optionCall("encoding", marked)}.${lines}`;
    reading.note(
      format === "text"
        ? fileProblems.create("file-needs-utf8", { file: name, encoding: marked })
        : fileProblems.create("file-needs-option", { file: name, option }),
    );
    return decodeNamed(file, marked, reading);
  }
  const asUtf8 = new TextDecoder().decode(bytes);
  const broken = asUtf8.indexOf(REPLACEMENT);
  if (broken < 0 || isUtf8(bytes)) return asUtf8;
  if (marked || isMostlyUtf8(asUtf8)) return decodeNamed(file, "UTF-8", reading);

  const line = lineAt(asUtf8, broken);
  const encoding = guessCodePage(bytes);
  if (!encoding) throw fileProblems.error("file-encoding-unknown", { file: name, line });
  const text = decodeAs(encoding, bytes);
  const [sample = ""] = foreignWords(text.slice(Math.max(0, broken - 20), broken + 40));
  const option = format === "text" ? `decode(value, '${encoding}')` : optionCall("encoding", encoding);
  reading.note(fileProblems.create("file-encoding-guessed", { file: name, encoding, line, sample, option }));
  return text;
}
