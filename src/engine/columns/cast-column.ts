import type { DataType } from "../../core/data-type.ts";
import { cellCaster } from "../types/cast-cell.ts";
import { isFloating, isIntegral, sameType } from "../types/data-types.ts";
import { fromCells, toCells } from "./cells.ts";
import {
  allocateValues,
  makeColumn,
  wordsOf,
  type ColumnData,
  type NumberArray,
  type ValueArray,
} from "./column-data.ts";
import { smallIntegers } from "./dense-keys.ts";
import { longsToDoubles, wholeNumbersToLongs } from "./longs.ts";
import { integerTexts } from "./strings.ts";

/** The cast must be one that `cellCaster` allows. */
export function castColumn(column: ColumnData, type: DataType): ColumnData {
  if (sameType(column.type, type)) return column;
  const integers = type.kind === "string" && isIntegral(column.type) ? smallIntegers(column) : null;
  if (integers) return { ...integerTexts(integers), validity: column.validity };
  const values = castNumbers(column, type);
  if (values) return makeColumn(type, column.length, { validity: column.validity, values });
  return fromCells(type, toCells(column).map(cellCaster(column.type, type)!));
}

/** Covers the casts where storing into a typed array does what Java does. */
function castNumbers({ type: from, values, length }: ColumnData, to: DataType): ValueArray | null {
  if (!(isIntegral(from) && isIntegral(to)) && !((isIntegral(from) || isFloating(from)) && isFloating(to)))
    return null;
  if (to.kind === "long") return wholeNumbersToLongs(values as NumberArray);
  if (from.kind === "long" && to.kind === "double") return longsToDoubles(values as BigInt64Array);
  const result = allocateValues(to, length) as NumberArray;
  if (from.kind !== "long") result.set(values as NumberArray);
  else if (to.kind === "float") result.set(longsToDoubles(values as BigInt64Array));
  else for (let row = 0, words = wordsOf(values); row < length; row++) result[row] = words[row * 2];
  return result;
}
