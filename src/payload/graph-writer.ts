import type { FieldDescriptor } from "../assembly/assembly.ts";
import { delegateParts } from "../assembly/reflection.ts";
import { LIMITS } from "../core/limits.ts";
import { ByteWriter } from "./byte-writer.ts";
import { anatomyOf, type Contents, type Perspective } from "./contents.ts";
import { BINARY_CLASSES, MAGIC, Tag, VERSION } from "./format.ts";
import { payloadProblems } from "./problems.ts";

/** What a runtime's rules decide about writing, once they have accepted the values. */
export interface WritePlan extends Perspective {
  /** Each reference to an object writes it again. */
  readonly copiesSharedObjects?: boolean;
  /** An object that references inside the payload may point back to. */
  readonly target?: object | null;
}

interface OpenContainer {
  readonly contents: Contents;
  readonly start: number;
  next: number;
}

/** Keeps its own stack, so that a long chain of objects cannot overflow JavaScript's. */
export class GraphWriter {
  readonly output = new ByteWriter();
  private readonly offsets = new Map<unknown, number>();
  private readonly open: OpenContainer[] = [];
  private readonly plan: WritePlan;

  constructor(plan: WritePlan) {
    this.plan = plan;
    if (plan.target) this.offsets.set(plan.target, 0);
    for (const letter of MAGIC) this.output.byte(letter.charCodeAt(0));
    this.output.byte(VERSION);
  }

  /** Every object written so far. */
  objects(): Iterable<unknown> {
    return this.offsets.keys();
  }

  fieldName(field: FieldDescriptor): void {
    this.output.name(field.name);
    this.output.name(field.type);
  }

  item(value: unknown): void {
    this.begin(value);
    for (let top = this.open.at(-1); top; top = this.open.at(-1)) {
      const { values, fields, tag } = top.contents;
      const index = top.next++;
      if (index === values.length) {
        this.output.closeLength(top.start);
        this.open.pop();
      } else if (values[index] === undefined && !(index in values)) {
        this.output.byte(Tag.hole);
      } else {
        if (tag === Tag.object) this.fieldName(fields[index]);
        this.begin(values[index]);
      }
    }
  }

  private begin(value: unknown): void {
    const { output } = this;
    switch (typeof value) {
      case "undefined":
        return output.byte(Tag.undefined);
      case "boolean":
        return output.byte(value ? Tag.true : Tag.false);
      case "number":
        return this.number(value);
      case "bigint":
      case "string":
        output.byte(typeof value === "string" ? Tag.string : Tag.bigint);
        return output.text(String(value));
      default:
        return value === null ? output.byte(Tag.null) : this.object(value as object);
    }
  }

  private number(value: number): void {
    const isInteger = Object.is(value, value | 0);
    this.output.byte(isInteger ? Tag.integer : Tag.double);
    if (isInteger) this.output.count(value < 0 ? -2 * value - 1 : 2 * value);
    else this.output.double(value);
  }

  private object(value: object): void {
    const { output } = this;
    const earlier = this.offsets.get(value);
    if (earlier !== undefined && !this.plan.copiesSharedObjects) {
      output.byte(Tag.reference);
      return output.count(earlier);
    }
    this.offsets.set(value, output.length);
    const contents = anatomyOf(value, this.plan);
    if (typeof contents === "string") return this.leaf(value);
    if (this.open.length >= LIMITS.payloadDepth)
      throw payloadProblems.error("capture-too-deep", { limit: LIMITS.payloadDepth });
    output.byte(contents.tag);
    this.open.push({ contents, start: output.openLength(), next: 0 });
    output.name(contents.id);
    output.name(contents.type?.name ?? delegateParts(value)?.method.label ?? "");
    output.count(contents.values.length);
  }

  private leaf(value: object): void {
    const { output } = this;
    if (value instanceof Date) {
      output.byte(Tag.date);
      output.double(value.getTime());
    } else if (value instanceof RegExp) {
      output.byte(Tag.regexp);
      output.text(value.source);
      output.text(value.flags);
      output.double(value.lastIndex);
    } else {
      const bytes = ArrayBuffer.isView(value)
        ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
        : new Uint8Array(value as ArrayBuffer);
      output.byte(Tag.binary);
      output.byte(BINARY_CLASSES.findIndex((binaryClass) => value instanceof binaryClass));
      output.count(bytes.length);
      output.bytes(bytes);
    }
  }
}
