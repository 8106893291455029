import type { Cell, DataType } from "../../core/data-type.ts";
import { decodeText } from "../columns/strings.ts";
import { formatDate, formatTimestamp } from "./datetime.ts";
import { formatDecimal, magnitude, rescale } from "./decimal.ts";

/** Java's `Double.toString`, or `Float.toString` when `single`. */
export function formatDouble(value: number, single = false): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const isLargeWhole = Math.abs(value) >= 2 ** (single ? 24 : 53) && Math.abs(value) < 2 ** 63;
  if (isLargeWhole) return largeWholeText(value, single ? 24 : 53);
  const shortest = single ? shortestFloat(value) : value;
  const size = Math.abs(shortest);
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(shortest) ? `${shortest}.0` : String(shortest);
  const text = shortest.toExponential();
  return (text.includes(".") ? text : value.toExponential(1)).replace(/e\+?/, "E");
}

/** Java up to 18, which Spark 3.5 runs on, prints more digits of these than it takes to tell them apart. */
function largeWholeText(value: number, significantBits: number): string {
  const whole = BigInt(Math.abs(value));
  const spareBits = whole.toString(2).length - significantBits - 2;
  const dropped = spareBits > 1 ? String(2n ** BigInt(spareBits)).length - 1 : 0;
  const digits = String(rescale(whole, dropped, 0));
  const fraction = digits.slice(1).replace(/0+$/, "") || "0";
  return `${value < 0 ? "-" : ""}${digits[0]}.${fraction}E${digits.length - 1 + dropped}`;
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
