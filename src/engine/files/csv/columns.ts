import type { DataType, Field, Schema } from "../../../core/data-type.ts";
import * as types from "../../types/data-types.ts";
import { fileProblems } from "../problems.ts";
import { optionCall } from "../read-options.ts";
import type { Reading } from "../reading.ts";
import { localeHasDecimalComma, textParser, withDecimalPoint, type TextParser } from "../text-values.ts";
import { csvWidener } from "./infer.ts";
import { ColumnSpelling, datePatternFor } from "./spelling.ts";
import type { CsvRecord } from "./tokenizer.ts";

export interface CsvColumn {
  readonly field: Field;
  readonly parse: TextParser;
}

/** Spark's names for a header's cells: a missing or repeated name takes its position. */
export function columnNames(first: readonly (string | null)[], { options }: Reading): string[] {
  const counts = new Map<string | undefined, number>();
  for (const name of first) counts.set(name?.toLowerCase(), (counts.get(name?.toLowerCase()) ?? 0) + 1);
  return first.map((name, index) => {
    if (!options.flag("header") || !name || name === options.text("nullValue")) return `_c${index}`;
    return counts.get(name.toLowerCase()) === 1 ? name : `${name}${index}`;
  });
}

/** A field's text, or null where Spark reads null. */
export function fieldReader({ options }: Reading): (field: string | null | undefined) => string | null {
  const nullValue = options.text("nullValue") ?? "";
  const emptyValue = options.text("emptyValue") ?? "";
  return (field) => {
    const text = field === "" ? emptyValue : (field ?? null);
    return text === nullValue ? null : text;
  };
}

function hasFraction(type: DataType): boolean {
  return types.isFloating(type) || type.kind === "decimal";
}

/** The reader for each column. With `infer`, the types come from the records and not from `declared`. */
export function csvColumns(
  declared: Schema,
  infer: boolean,
  records: Iterable<CsvRecord>,
  reading: Reading,
): CsvColumn[] {
  const { options, note } = reading;
  const file = reading.files[0].name;
  const columnTypes = declared.map(({ type }) => (infer ? types.NULL : type));
  const spellings = declared.map(() => new ColumnSpelling());
  if (infer || columnTypes.some(hasFraction)) {
    const [widen, textOf] = [csvWidener(options), fieldReader(reading)];
    for (const { fields } of records)
      for (let index = 0; index < declared.length; index++) {
        const text = textOf(fields[index]);
        if (!text) continue;
        if (infer) columnTypes[index] = widen(columnTypes[index], text);
        spellings[index].see(text);
      }
  }
  const localeComma = localeHasDecimalComma(options);
  const showsDecimalCommas = (spelling: ColumnSpelling): boolean =>
    spelling.commaExample !== null && spelling.fitsDecimalCommas && !spelling.fitsGroupingCommas;
  // One column that leaves no doubt settles `1,234` in the others.
  const commasAreDecimal = localeComma ?? spellings.some(showsDecimalCommas);

  return declared.map(({ name: column }, index) => {
    const { commaExample, dateExample, groupingPointExample, fitsDecimalCommas, fitsGroupingCommas } =
      spellings[index];
    let type = columnTypes[index].kind === "null" && infer ? types.STRING : columnTypes[index];
    const leftAsText = infer && type.kind === "string";
    const warn = (value: string, option: string): void =>
      note(
        fileProblems.create("file-value-ambiguous", {
          file,
          column,
          value,
          type: types.simpleString(type),
          option,
        }),
      );
    const sparkReadsIt = type.kind === "decimal" && localeComma !== undefined;
    let convertCommas = false;
    if (commaExample !== null && (leftAsText || hasFraction(type)) && !sparkReadsIt) {
      convertCommas = commasAreDecimal && fitsDecimalCommas;
      if (convertCommas)
        note(fileProblems.create("file-decimal-commas", { file, column, value: commaExample }));
      else if (fitsGroupingCommas)
        warn(commaExample, `schema("${column} DECIMAL(18, 3)").${optionCall("locale", "en-US")}`);
      if (convertCommas && leftAsText) type = types.DOUBLE;
    } else if (groupingPointExample !== null && commasAreDecimal && types.isFloating(type))
      warn(groupingPointExample, `schema("${column} DECIMAL(18, 3)").${optionCall("locale", "de-DE")}`);
    else if (dateExample !== null && leftAsText)
      warn(dateExample, optionCall(...datePatternFor(dateExample)));

    const parse = textParser(type, options);
    if (!parse)
      throw fileProblems.error("file-type-unsupported", {
        column,
        format: "CSV",
        type: types.simpleString(type),
      });
    return {
      field: { name: column, type, nullable: true },
      parse: convertCommas ? (text) => parse(withDecimalPoint(text)) : parse,
    };
  });
}
