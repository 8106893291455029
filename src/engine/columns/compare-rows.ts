import { cellOrder, compareNumbers } from "../types/compare-cells.ts";
import { toCells } from "./cells.ts";
import { isValid, wordsOf, type ColumnData, type NumberArray } from "./column-data.ts";

/** Compares a row of one column with a row of another. */
export type RowOrder = (leftRow: number, rightRow: number) => number;

/** For two columns of one type. What it says of a null row means nothing. */
export function valueOrder(left: ColumnData, right: ColumnData): RowOrder {
  switch (left.type.kind) {
    case "string":
    case "binary":
      return byteOrder(left, right);
    case "long":
    case "timestamp": {
      const [first, second] = [wordsOf(left.values), wordsOf(right.values)];
      return (i, j) => first[i * 2 + 1] - second[j * 2 + 1] || (first[i * 2] >>> 0) - (second[j * 2] >>> 0);
    }
    case "byte":
    case "short":
    case "integer":
    case "date": {
      const [first, second] = [left.values as NumberArray, right.values as NumberArray];
      return (i, j) => first[i] - second[j];
    }
    case "float":
    case "double": {
      const [first, second] = [left.values as NumberArray, right.values as NumberArray];
      return (i, j) => first[i] - second[j] || compareNumbers(first[i], second[j]);
    }
    case "struct":
      return chainOrders(left.children.map((child, index) => rowOrder(child, right.children[index])));
    default: {
      const order = cellOrder(left.type);
      const first = toCells(left);
      const second = left === right ? first : toCells(right);
      return (i, j) => order(first[i], second[j]);
    }
  }
}

function byteOrder(left: ColumnData, right: ColumnData): RowOrder {
  const [first, second] = [left.values as Uint8Array, right.values as Uint8Array];
  const [firstOffsets, secondOffsets] = [left.offsets, right.offsets];
  return (i, j) => {
    let a = firstOffsets[i];
    let b = secondOffsets[j];
    const aEnd = firstOffsets[i + 1];
    const bEnd = secondOffsets[j + 1];
    for (; a < aEnd && b < bEnd; a++, b++) if (first[a] !== second[b]) return first[a] - second[b];
    return aEnd - a - (bEnd - b);
  };
}

/** Orders nulls too, and finds two of them equal. */
export function rowOrder(
  left: ColumnData,
  right: ColumnData,
  descending = false,
  nullsFirst = true,
): RowOrder {
  const ascending = valueOrder(left, right);
  const order: RowOrder = descending ? (i, j) => -ascending(i, j) : ascending;
  if (!left.validity && !right.validity) return order;
  const nullSign = nullsFirst ? 1 : -1;
  return (i, j) => {
    const leftValid = isValid(left, i);
    const rightValid = isValid(right, j);
    return leftValid && rightValid ? order(i, j) : (Number(leftValid) - Number(rightValid)) * nullSign;
  };
}

/** Each order decides the ties of those before it. */
export function chainOrders(orders: readonly RowOrder[]): RowOrder {
  if (orders.length === 1) return orders[0];
  return (i, j) => {
    for (const order of orders) {
      const result = order(i, j);
      if (result !== 0) return result;
    }
    return 0;
  };
}
