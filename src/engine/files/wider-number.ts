import type { DataType } from "../../core/data-type.ts";
import { decimalType, DOUBLE, LONG, MAX_PRECISION, type DecimalType } from "../types/data-types.ts";

function asDecimal(type: DataType): DecimalType {
  return type.kind === "decimal" ? type : decimalType(type.kind === "long" ? 20 : 10, 0);
}

/** The type that inference gives a column with numbers of both types: int, long, decimal or double. */
export function widerNumber(left: DataType, right: DataType): DataType {
  if (left.kind === "double" || right.kind === "double") return DOUBLE;
  if (left.kind !== "decimal" && right.kind !== "decimal") return left.kind === right.kind ? left : LONG;
  const [a, b] = [asDecimal(left), asDecimal(right)];
  const scale = Math.max(a.scale, b.scale);
  const precision = Math.max(a.precision - a.scale, b.precision - b.scale) + scale;
  return precision > MAX_PRECISION ? DOUBLE : decimalType(precision, scale);
}
