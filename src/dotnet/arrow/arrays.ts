import type { Cell, DataType } from "../../core/data-type.ts";
import { fromCells, toCells } from "../../engine/columns/cells.ts";
import { type ColumnData, isValid } from "../../engine/columns/column-data.ts";
import { encodeText } from "../../engine/columns/strings.ts";
import { arrayOf, getElement } from "../runtime/arrays.ts";
import { defineType, type Members, typeNamed } from "../runtime/define.ts";
import { outOfRange } from "../runtime/exception.ts";
import { DotnetObject } from "../runtime/objects.ts";
import { BYTE } from "../runtime/primitives.ts";
import { type RuntimeType, tag } from "../runtime/runtime-type.ts";
import { type Enumerable, iterate } from "../runtime/sequences.ts";
import { ARROW_ASSEMBLY, ARROW_KINDS } from "./types.ts";

const NAMESPACE = "Apache.Arrow";
const OPTIONS = { assembly: ARROW_ASSEMBLY };

export class ArrowArray extends DotnetObject {
  readonly column: ColumnData;
  #cells: Cell[] | undefined;

  constructor(column: ColumnData) {
    super();
    this.column = column;
  }

  /** Decoded in bulk on first use. */
  get cells(): Cell[] {
    return (this.#cells ??= toCells(this.column));
  }

  at(index: number): Cell {
    if (index < 0 || index >= this.column.length) throw outOfRange("index");
    return this.cells[index];
  }
}

class ArrayBuilder extends DotnetObject {
  cells: Cell[] = [];

  append(cell: Cell): this {
    this.cells.push(cell);
    return this;
  }
}

class ValueSpan extends DotnetObject {
  items: readonly unknown[] = [];

  [Symbol.iterator](): Iterator<unknown> {
    return this.items.values();
  }
}

const SPAN = defineType(
  NAMESPACE,
  "struct ValueSpan<T> : IEnumerable<T>",
  {
    "int Length { get; }": (self: ValueSpan) => self.items.length,
    "T this[int index] { get; }": (self: ValueSpan, index: number) => getElement(self.items, index),
    "T[] ToArray()": (self: ValueSpan, item: RuntimeType) => arrayOf(item, [...self.items]),
  },
  { ...OPTIONS, id: "System.ReadOnlySpan`1", hidden: true },
);

function span(item: RuntimeType, items: readonly unknown[]): ValueSpan {
  return tag(Object.assign(new ValueSpan(), { items }), SPAN.of(item));
}

const ARRAY_MEMBERS: Members = {
  "int Length { get; }": (self: ArrowArray) => self.column.length,
  "int NullCount { get; }": (self: ArrowArray) => self.cells.filter((cell) => cell === null).length,
  "bool IsNull(int index)": (self: ArrowArray, index: number) => !isValid(self.column, index),
  "bool IsValid(int index)": (self: ArrowArray, index: number) => isValid(self.column, index),
};

export const ARROW_ARRAY = defineType(NAMESPACE, "interface IArrowArray", ARRAY_MEMBERS, {
  ...OPTIONS,
  doc: "One column of a batch of rows.",
}).of();

const BASE = defineType(NAMESPACE, "abstract class ArrayBase : IArrowArray", ARRAY_MEMBERS, {
  ...OPTIONS,
  id: "Apache.Arrow.Array",
  hidden: true,
});

function readers(item: string): Members {
  if (item === "string")
    return { "string GetString(int index)": (self: ArrowArray, index: number) => self.at(index) };
  if (item === "byte[]") {
    function getBytes(self: ArrowArray, index: number): ValueSpan {
      const cell = self.at(index) as Uint8Array | string | null;
      return span(BYTE, [...(typeof cell === "string" ? encodeText(cell) : (cell ?? []))]);
    }
    return { "ValueSpan<byte> GetBytes(int index)": getBytes };
  }
  const type = typeNamed(item);
  // Spark's bytes are signed, and UInt8Array's are not.
  const read = (cell: Cell): Cell => (item === "byte" && cell !== null ? (cell as number) & 0xff : cell);
  const spans = new WeakMap<ArrowArray, ValueSpan>();
  function values(self: ArrowArray): ValueSpan {
    const made =
      spans.get(self) ??
      span(
        type,
        self.cells.map((cell) => read(cell) ?? type.defaultValue()),
      );
    spans.set(self, made);
    return made;
  }
  return {
    [`${item}? GetValue(int index)`]: (self: ArrowArray, index: number) => read(self.at(index)),
    ...(item !== "bool" && { [`ValueSpan<${item}> Values { get; }`]: values }),
  };
}

function defineBuilder(arrayName: string, item: string, build: (cells: readonly Cell[]) => ArrowArray): void {
  const name = `${arrayName}.Builder`;
  const toCell = (value: unknown): Cell =>
    item === "byte[]" && value !== null
      ? Uint8Array.from(iterate(value as Enumerable<number>))
      : (value as Cell);
  const append = (self: ArrayBuilder, value: unknown): ArrayBuilder => self.append(toCell(value));
  const definition = defineType(NAMESPACE, `class ${name}`, {}, OPTIONS);
  definition.addMembers({
    "Builder()": () => tag(new ArrayBuilder(), definition.of()),
    "int Length { get; }": (self: ArrayBuilder) => self.cells.length,
    [`${name} Append(${item === "byte[]" ? "IEnumerable<byte>" : item} value)`]: append,
    ...(item !== "string" &&
      item !== "bool" &&
      item !== "byte[]" && { [`${name} Append(${item}? value)`]: append }),
    [`${name} AppendNull()`]: (self: ArrayBuilder) => self.append(null),
    [`${name} AppendRange(IEnumerable<${item}> values)`]: (self: ArrayBuilder, values: Enumerable) => {
      for (const value of iterate(values)) self.append(toCell(value));
      return self;
    },
    [`${name} Reserve(int capacity)`]: (self: ArrayBuilder) => self,
    [`${name} Clear()`]: (self: ArrayBuilder) => Object.assign(self, { cells: [] }),
    [`${arrayName} Build()`]: (self: ArrayBuilder) => build(self.cells),
  });
}

const ARRAY_TYPES = ARROW_KINDS.map(([prefix, , item, kind]) => {
  const type = defineType(
    NAMESPACE,
    `class ${prefix}Array : ${kind === "string" ? "BinaryArray" : "ArrayBase"}`,
    readers(item),
    OPTIONS,
  ).of();
  defineBuilder(`${prefix}Array`, item, (cells) => tag(new ArrowArray(fromCells({ kind }, cells)), type));
  return { type, kind };
});

export function toArrowArray(column: ColumnData): ArrowArray {
  const type = ARRAY_TYPES.find(({ kind }) => kind === column.type.kind)?.type ?? BASE.of();
  return tag(new ArrowArray(column), type);
}

/** The column type of a vector UDF that returns `type`. Microsoft.Spark's list lacks `Int8Array`. */
export function columnTypeOfArray(type: RuntimeType): DataType | undefined {
  const entry = ARRAY_TYPES.find((candidate) => candidate.type === type);
  return entry && type.name !== "Int8Array" ? { kind: entry.kind } : undefined;
}
