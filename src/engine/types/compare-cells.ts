import type { Cell, DataType } from "../../core/data-type.ts";

export type CellOrder = (left: Cell, right: Cell) => number;

/** NaN equals itself and is above every other number. */
export function compareNumbers(left: number | bigint, right: number | bigint): number {
  if (left < right) return -1;
  if (left > right) return 1;
  return left === right ? 0 : Number(Number.isNaN(left)) - Number(Number.isNaN(right));
}

/** By code point, which is the order of UTF-8 bytes; JavaScript's own order puts emoji before U+FFFD. */
function compareText(left: string, right: string): number {
  let index = 0;
  while (index < left.length && left.charCodeAt(index) === right.charCodeAt(index)) index++;
  return (left.codePointAt(index) ?? -1) - (right.codePointAt(index) ?? -1);
}

/** Spark's ascending order, with nulls first. */
export function cellOrder(type: DataType): CellOrder {
  const order = valueOrder(type) as CellOrder;
  return (left, right) =>
    left === null || right === null ? Number(right === null) - Number(left === null) : order(left, right);
}

function valueOrder(type: DataType): (left: never, right: never) => number {
  switch (type.kind) {
    case "string":
      return compareText;
    case "binary":
      return sequenceOrder(() => compareNumbers as CellOrder);
    case "array": {
      const element = cellOrder(type.element);
      return sequenceOrder(() => element);
    }
    case "struct": {
      const fields = type.fields.map((field) => cellOrder(field.type));
      return sequenceOrder((index) => fields[index]);
    }
    default:
      return compareNumbers;
  }
}

function sequenceOrder(orderAt: (index: number) => CellOrder): (left: Cell[], right: Cell[]) => number {
  return (left, right) => {
    for (let index = 0; index < left.length && index < right.length; index++) {
      const order = orderAt(index)(left[index], right[index]);
      if (order !== 0) return order;
    }
    return left.length - right.length;
  };
}

/** A value that a `Set` or `Map` finds equal exactly when the cells, of one type, are equal. */
export function cellKey(cell: Cell): unknown {
  if (cell === null || typeof cell !== "object") return cell;
  return JSON.stringify(cell, (_, part: unknown) =>
    typeof part === "bigint" || typeof part === "number" ? String(part) : part,
  );
}

export function distinctCells(cells: readonly Cell[]): Cell[] {
  return [...new Map(cells.map((cell) => [cellKey(cell), cell])).values()];
}
