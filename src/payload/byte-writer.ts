import { LIMITS } from "../core/limits.ts";
import { payloadProblems } from "./problems.ts";

const encoder = new TextEncoder();
const NON_ASCII = /[^\0-\x7f]/;
const LONE_SURROGATE = /\p{Surrogate}/u;
const SHORT_TEXT = 48;

/** Refuses a size before the memory for it is spent. */
export function checkPayloadSize(bytes: number): void {
  if (bytes > LIMITS.payloadBytes)
    throw payloadProblems.error("capture-too-large", { limit: LIMITS.payloadBytes / 2 ** 20 });
}

export class ByteWriter {
  length = 0;
  private buffer = new Uint8Array(256);
  private view = new DataView(this.buffer.buffer);
  private readonly nameOffsets = new Map<string, number>();

  byte(value: number): void {
    this.reserve(1);
    this.buffer[this.length++] = value;
  }

  count(value: number): void {
    for (; value > 0x7f; value = Math.floor(value / 0x80)) this.byte((value % 0x80) | 0x80);
    this.byte(value);
  }

  double(value: number): void {
    this.reserve(8);
    this.view.setFloat64(this.length, value, true);
    this.length += 8;
  }

  bytes(values: Uint8Array): void {
    this.reserve(values.length);
    this.buffer.set(values, this.length);
    this.length += values.length;
  }

  text(value: string): void {
    checkPayloadSize(this.length + value.length);
    if (value.length <= SHORT_TEXT && !NON_ASCII.test(value)) {
      this.count(value.length * 2);
      for (let index = 0; index < value.length; index++) this.byte(value.charCodeAt(index));
    } else if (LONE_SURROGATE.test(value)) {
      this.count(value.length * 4 + 1);
      this.reserve(value.length * 2);
      for (let index = 0; index < value.length; index++, this.length += 2)
        this.view.setUint16(this.length, value.charCodeAt(index), true);
    } else {
      const encoded = encoder.encode(value);
      this.count(encoded.length * 2);
      this.bytes(encoded);
    }
  }

  name(value: string): void {
    const earlier = this.nameOffsets.get(value);
    if (earlier !== undefined) return this.count(earlier);
    this.count(0);
    this.nameOffsets.set(value, this.length);
    this.text(value);
  }

  /** Leaves room for a length; `closeLength` fills it in. */
  openLength(): number {
    this.reserve(4);
    return (this.length += 4);
  }

  closeLength(start: number): void {
    this.view.setUint32(start - 4, this.length - start, true);
  }

  finish(): Uint8Array {
    return this.buffer.slice(0, this.length);
  }

  private reserve(extra: number): void {
    const needed = this.length + extra;
    if (needed <= this.buffer.length) return;
    checkPayloadSize(needed);
    const larger = new Uint8Array(Math.min(Math.max(needed, this.buffer.length * 2), LIMITS.payloadBytes));
    larger.set(this.buffer);
    this.buffer = larger;
    this.view = new DataView(larger.buffer);
  }
}
