import type { Cell, DataType } from "../../core/data-type.ts";
import { checkHeldBytes } from "../columns/reshape.ts";
import { engineProblems, unsupported } from "../problems.ts";
import { isFloating, isIntegral, isNumeric, simpleString, STRING } from "../types/data-types.ts";
import { formatDecimal, parseDecimal, rescale } from "../types/decimal.ts";
import { castToText } from "../types/format-cell.ts";
import { asGiven, perRow } from "./builders.ts";
import type { ScalarFunction } from "./definition.ts";

const SPECIFIER = /%(?:(\d+)\$)?([-+0,]*)(\d*)(?:\.(\d\d?))?([^]?)/g;

function numberText(value: number | bigint, flags: string, width: number, places: number): string {
  const sign =
    value < 0 || Object.is(value, -0) ? "-" : flags.includes("+") && !Number.isNaN(value) ? "+" : "";
  const unsigned = String(value).replace("-", "");
  const exact = parseDecimal(unsigned);
  if (!exact) return sign + unsigned;
  const plain = formatDecimal(rescale(exact.unscaled, exact.scale, places), places);
  const digits = flags.includes(",")
    ? plain.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","))
    : plain;
  return sign + digits.padStart(flags.includes("0") ? width - sign.length : 0, "0");
}

/** Java's `%s`, `%d` and `%f`, with their widths and usual flags. */
function formatString(pattern: string, cells: readonly Cell[], types: readonly DataType[]): string {
  let next = 0;
  return pattern.replace(
    SPECIFIER,
    (specifier, position, flags: string, width: string, places, letter: string) => {
      if (specifier === "%%") return "%";
      if (!/^[sdf]$/.test(letter)) throw unsupported(`format_string('${specifier}', …)`);
      const index = position ? Number(position) - 1 : next++;
      const [cell, type] = [cells[index], types[index]];
      const fits =
        type &&
        (cell === null ||
          letter === "s" ||
          (letter === "d" ? isIntegral(type) && !places : isFloating(type)));
      if (!fits)
        throw engineProblems.error("invalid-pattern", {
          pattern: specifier,
          name: `format_string(${types.map(simpleString).join(", ")})`,
        });
      checkHeldBytes(Number(width) * 4);
      const text =
        cell === null || letter === "s"
          ? castToText(cell, type).slice(0, Number(places ?? Infinity))
          : numberText(cell as number, flags, Number(width), letter === "d" ? 0 : Number(places ?? 6));
      return text[flags.includes("-") ? "padEnd" : "padStart"](Number(width));
    },
  );
}

export const FORMAT_STRING: ScalarFunction = {
  kind: "scalar",
  name: "format_string",
  aliases: ["printf"],
  api: "formatString(string, column...)",
  arity: [1, Infinity],
  resolve(args) {
    // Spark would print the inner form of other types, such as a date's count of days.
    const other = args.find(
      ({ type }) => !isNumeric(type) && !["string", "boolean", "null"].includes(type.kind),
    );
    if (other) throw unsupported(`format_string(…, ${simpleString(other.type)})`);
    return args[0].type.kind === "string" ? asGiven(args, STRING, args[0].nullable) : null;
  },
  compile: perRow(({ args }) => {
    const types = args.slice(1).map(({ type }) => type);
    return (pattern: string | null, ...cells: Cell[]) =>
      pattern === null ? null : formatString(pattern, cells, types);
  }, true),
};
