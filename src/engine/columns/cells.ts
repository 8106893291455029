import type { Cell, DataType, Schema } from "../../core/data-type.ts";
import { getBit, makeBitmap, setBit, validityOf } from "./bitmap.ts";
import { allocateValues, childTypes, makeColumn, type Batch, type ColumnData } from "./column-data.ts";
import { decodeStrings, encodeStrings, joinBytes } from "./strings.ts";

export function toCells(column: ColumnData): Cell[] {
  if (column.type.kind === "string") return decodeStrings(column);
  const { length, validity } = column;
  const cells = readAll(column);
  if (validity) for (let row = 0; row < length; row++) if (!getBit(validity, row)) cells[row] = null;
  return cells;
}

function readAll({ type, length, values, offsets, children }: ColumnData): Cell[] {
  const cells = new Array<Cell>(length);
  switch (type.kind) {
    case "null":
      return cells.fill(null);
    case "boolean":
      for (let row = 0; row < length; row++) cells[row] = getBit(values as Uint8Array, row) === 1;
      return cells;
    case "binary":
      for (let row = 0; row < length; row++)
        cells[row] = (values as Uint8Array).slice(offsets[row], offsets[row + 1]);
      return cells;
    case "decimal": {
      const words = values as BigInt64Array;
      for (let row = 0; row < length; row++)
        cells[row] = (words[row * 2 + 1] << 64n) | BigInt.asUintN(64, words[row * 2]);
      return cells;
    }
    case "array":
    case "map": {
      const elements = toCells(children[0]);
      for (let row = 0; row < length; row++) cells[row] = elements.slice(offsets[row], offsets[row + 1]);
      return cells;
    }
    case "struct":
      return batchToRows({ rowCount: length, columns: children });
    default:
      for (let row = 0; row < length; row++) cells[row] = values[row];
      return cells;
  }
}

/** The cells must already suit `type`. */
export function fromCells(type: DataType, cells: readonly Cell[]): ColumnData {
  if (type.kind === "string") return encodeStrings(cells as readonly (string | null)[]);
  const { length } = cells;
  const validity = validityOf(cells);
  switch (type.kind) {
    case "null":
      return makeColumn(type, length, { validity: makeBitmap(length) });
    case "boolean": {
      const values = makeBitmap(length);
      for (let row = 0; row < length; row++) if (cells[row]) setBit(values, row);
      return makeColumn(type, length, { validity, values });
    }
    case "binary": {
      const items = cells as readonly (Uint8Array | null)[];
      const values = joinBytes([new Uint8Array(0), ...items.filter((item) => item !== null)]);
      return makeColumn(type, length, { validity, values, offsets: offsetsOf(items) });
    }
    case "array":
    case "map": {
      const lists = cells as readonly (readonly Cell[] | null)[];
      const elements: Cell[] = [];
      for (const list of lists) if (list) for (const element of list) elements.push(element);
      const children = [fromCells(childTypes(type)[0], elements)];
      return makeColumn(type, length, { validity, offsets: offsetsOf(lists), children });
    }
    case "struct": {
      const { columns } = batchFromRows(type.fields, cells as readonly (readonly Cell[] | null)[]);
      return makeColumn(type, length, { validity, children: columns });
    }
    case "decimal": {
      const values = new BigInt64Array(length * 2);
      for (let row = 0; row < length; row++) {
        const unscaled = (cells[row] ?? 0n) as bigint;
        values[row * 2] = unscaled;
        values[row * 2 + 1] = unscaled >> 64n;
      }
      return makeColumn(type, length, { validity, values });
    }
    default: {
      const values = allocateValues(type, length);
      for (let row = 0; row < length; row++) {
        const cell = cells[row];
        if (cell !== null) values[row] = cell as number;
      }
      return makeColumn(type, length, { validity, values });
    }
  }
}

function offsetsOf(items: readonly ({ readonly length: number } | null)[]): Int32Array {
  const offsets = new Int32Array(items.length + 1);
  for (let row = 0; row < items.length; row++) offsets[row + 1] = offsets[row] + (items[row]?.length ?? 0);
  return offsets;
}

export function batchToRows({ rowCount, columns }: Batch): Cell[][] {
  const cells = columns.map(toCells);
  const rows = new Array<Cell[]>(rowCount);
  for (let row = 0; row < rowCount; row++) rows[row] = cells.map((column) => column[row]);
  return rows;
}

/** A null row, or one that is too short, gives null cells. */
export function batchFromRows(schema: Schema, rows: readonly (readonly Cell[] | null)[]): Batch {
  const columns = schema.map(({ type }, index) =>
    fromCells(
      type,
      rows.map((row) => row?.[index] ?? null),
    ),
  );
  return { rowCount: rows.length, columns };
}
