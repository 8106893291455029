import type { Cell, DataType } from "../../core/data-type.ts";
import { decodeText } from "../columns/strings.ts";
import { formatDate, formatTimestamp } from "./datetime.ts";
import { formatDecimal, magnitude } from "./decimal.ts";

/** Java's `Double.toString`, or `Float.toString` when `single`. */
export function formatDouble(value: number, single = false): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const shortest = single ? shortestFloat(value) : value;
  const size = Math.abs(shortest);
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(shortest) ? `${shortest}.0` : String(shortest);
  const text = shortest.toExponential();
  return (text.includes(".") ? text : value.toExponential(1)).replace(/e\+?/, "E");
}

function shortestFloat(value: number): number {
  for (let digits = 1; ; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value || digits === 9) return candidate;
  }
}

/** The text that `show` prints for a cell. */
export function formatCell(cell: Cell, type: DataType): string {
  return cellText(cell, type, true);
}

/** The text that a cast to string gives. */
export function castToText(cell: Cell, type: DataType): string {
  return cellText(cell, type, false);
}

function cellText(cell: Cell, type: DataType, pretty: boolean): string {
  if (cell === null) return pretty ? "NULL" : "null";
  const items = cell as readonly Cell[];
  switch (type.kind) {
    case "float":
    case "double":
      return formatDouble(cell as number, type.kind === "float");
    case "decimal":
      return (pretty ? formatDecimal : scientificDecimal)(cell as bigint, type.scale);
    case "date":
      return formatDate(cell as number);
    case "timestamp":
      return formatTimestamp(cell as bigint);
    case "binary":
      return pretty ? `[${hexPairs(cell as Uint8Array).join(" ")}]` : decodeText(cell as Uint8Array);
    case "array":
      return `[${items.map((item) => cellText(item, type.element, pretty)).join(", ")}]`;
    case "struct":
      return `{${items.map((item, index) => cellText(item, type.fields[index].type, pretty)).join(", ")}}`;
    case "map": {
      const entries = (items as readonly (readonly Cell[])[]).map(
        ([key, value]) => `${cellText(key, type.key, pretty)} -> ${cellText(value, type.value, pretty)}`,
      );
      return `{${entries.join(", ")}}`;
    }
    default:
      return String(cell);
  }
}

export function hexPairs(bytes: Uint8Array): string[] {
  return Array.from(bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, "0"));
}

/** Java's `BigDecimal.toString`, which turns to an exponent below a millionth. */
function scientificDecimal(unscaled: bigint, scale: number): string {
  const places = String(magnitude(unscaled)).length - 1;
  return places - scale >= -6
    ? formatDecimal(unscaled, scale)
    : `${formatDecimal(unscaled, places)}E${places - scale}`;
}
