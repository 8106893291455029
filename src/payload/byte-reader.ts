import type { ProblemError } from "../core/problem.ts";
import { lastPartOf, MAGIC, VERSION, WHOLE_ID } from "./format.ts";
import { payloadProblems } from "./problems.ts";

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export interface PayloadHeader {
  readonly methodId: string;
  readonly method: string;
  readonly form: number;
  readonly typeId: string;
  readonly type: string;
  readonly fieldCount: number;
}

export interface ContainerHeader {
  readonly end: number;
  readonly id: string;
  readonly type: string;
  readonly count: number;
}

/** Every read is checked against the end of the bytes, which may be hostile. */
export class ByteReader {
  offset = 0;
  private readonly source: Uint8Array;
  private readonly view: DataView;
  private readonly names = new Map<number, string>();

  constructor(source: Uint8Array) {
    this.source = source;
    this.view = new DataView(source.buffer, source.byteOffset, source.byteLength);
    if (decoder.decode(this.bytes(MAGIC.length)) !== MAGIC || this.byte() !== VERSION) throw this.damaged();
  }

  damaged(): ProblemError {
    return payloadProblems.error("payload-damaged", { offset: this.offset });
  }

  expectOffset(offset: number = this.source.length): void {
    if (this.offset !== offset) throw this.damaged();
  }

  byte(): number {
    return this.source[this.advance(1)];
  }

  count(): number {
    for (let value = 0, scale = 1; scale < 2 ** 42; scale *= 0x80) {
      const byte = this.byte();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
    throw this.damaged();
  }

  integer(): number {
    const zigzag = this.count();
    return zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2;
  }

  double(): number {
    return this.view.getFloat64(this.advance(8), true);
  }

  bytes(length: number): Uint8Array {
    return this.source.subarray(this.advance(length), this.offset);
  }

  /** Passes over the whole text, but decodes at most `byteLimit` bytes of it. */
  text(byteLimit: number = Infinity): string {
    const head = this.count();
    const bytes = this.bytes(Math.floor(head / 2));
    const shown = bytes.length > byteLimit ? bytes.subarray(0, byteLimit) : bytes;
    if (head % 2 === 0) return decoder.decode(shown);
    let text = "";
    for (let index = 0; index + 1 < shown.length; index += 2)
      text += String.fromCharCode(shown[index] | (shown[index + 1] << 8));
    return text;
  }

  skipText(): void {
    this.advance(Math.floor(this.count() / 2));
  }

  name(): string {
    const earlier = this.count();
    if (earlier === 0) return this.text();
    let name = this.names.get(earlier);
    if (name === undefined) {
      const resume = this.offset;
      if (earlier >= resume) throw this.damaged();
      this.offset = earlier;
      this.names.set(earlier, (name = this.text()));
      this.offset = resume;
    }
    return name;
  }

  payloadHeader(): PayloadHeader {
    const [owner, method, form, typeId] = [this.name(), this.name(), this.byte(), this.name()];
    return {
      methodId: form & WHOLE_ID ? owner : `${owner}::${method}`,
      method,
      form: form & ~WHOLE_ID,
      typeId,
      type: this.name() || lastPartOf(typeId),
      fieldCount: this.count(),
    };
  }

  /** What follows a container's tag. */
  containerHeader(): ContainerHeader {
    const end = this.view.getUint32(this.advance(4), true) + this.offset;
    const header = { end, id: this.name(), type: this.name(), count: this.count() };
    if (end > this.source.length || header.count > end - this.offset) throw this.damaged();
    return header;
  }

  private advance(length: number): number {
    if (length > this.source.length - this.offset) throw this.damaged();
    this.offset += length;
    return this.offset - length;
  }
}
