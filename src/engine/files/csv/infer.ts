import type { DataType } from "../../../core/data-type.ts";
import * as types from "../../types/data-types.ts";
import type { ReadOptions } from "../read-options.ts";
import { digitsOf, parseExactNumber, parseInteger, parseLong, textParser } from "../text-values.ts";
import { widerNumber } from "../wider-number.ts";

/** Gives the type of a column that was of type `soFar` until `text` came. */
export type Widener = (soFar: DataType, text: string) => DataType;

const ISO_DATE = /^\d{4}-\d\d-\d\d$/;

function wholeDecimal(text: string): DataType | null {
  const decimal = parseExactNumber(text);
  const fits = decimal?.scale === 0 && digitsOf(decimal) <= types.MAX_PRECISION;
  return fits ? types.decimalType(digitsOf(decimal), 0) : null;
}

/** Spark tries the types in one fixed order, from the column's type so far onwards. */
export function csvWidener(options: ReadOptions): Widener {
  const [double, date, timestamp, boolean] = [types.DOUBLE, types.DATE, types.TIMESTAMP, types.BOOLEAN].map(
    (type) => {
      const parse = textParser(type, options)!;
      return (text: string): DataType | null => (parse(text) === null ? null : type);
    },
  );
  const preferDate = options.flag("preferDate") ?? true;
  const dateFormat = options.text("dateFormat");
  const datesAreTimestamps =
    options.text("timestampFormat") === undefined && /^yyyy(-MM?(-dd?)?)?$/.test(dateFormat ?? "yyyy-MM-dd");
  const order: readonly DataType["kind"][] = [
    "integer",
    "long",
    "decimal",
    "double",
    "date",
    "timestamp",
    "boolean",
  ];
  const attempts: readonly ((text: string) => DataType | null)[] = [
    (text) => (parseInteger(text) === null ? null : types.INTEGER),
    (text) => (parseLong(text) === null ? null : types.LONG),
    wholeDecimal,
    double,
    (text) => (preferDate && (dateFormat !== undefined || ISO_DATE.test(text)) ? date(text) : null),
    timestamp,
    boolean,
  ];
  return (soFar, text) => {
    if (soFar.kind === "string") return soFar;
    let found: DataType | null = null;
    for (let step = Math.max(0, order.indexOf(soFar.kind)); !found && step < attempts.length; step++)
      found = attempts[step](text);
    if (!found) return types.STRING;
    if (found === soFar || soFar.kind === "null") return found;
    if (types.isNumeric(soFar) && types.isNumeric(found)) return widerNumber(soFar, found);
    return soFar.kind === "date" && found.kind === "timestamp" && datesAreTimestamps ? found : types.STRING;
  };
}
