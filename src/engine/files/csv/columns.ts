import type { DataType, Field, Schema } from "../../../core/data-type.ts";
import type { Problem } from "../../../core/problem.ts";
import * as types from "../../types/data-types.ts";
import { excerpt } from "../lines.ts";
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

interface Survey {
  readonly type: DataType;
  readonly spelling: ColumnSpelling;
}

function surveyColumns(
  declared: Schema,
  infer: boolean,
  records: Iterable<CsvRecord>,
  reading: Reading,
): Survey[] {
  const surveys = declared.map(({ type }) => ({
    type: infer ? types.NULL : type,
    spelling: new ColumnSpelling(),
  }));
  if (!infer && !declared.some(({ type }) => hasFraction(type))) return surveys;
  const [widen, textOf] = [csvWidener(reading.options), fieldReader(reading)];
  for (const { fields } of records)
    fields.forEach((field, index) => {
      const [survey, text] = [surveys[index], textOf(field)];
      if (!survey || !text) return;
      if (infer) survey.type = widen(survey.type, text);
      survey.spelling.see(text);
    });
  for (const survey of surveys) if (survey.type.kind === "null") survey.type = types.STRING;
  return surveys;
}

/** What to tell the user about values that were read as Spark reads them, but may mean something else. */
function doubtAbout(
  file: string,
  column: string,
  { type, spelling }: Survey,
  commasAreDecimal: boolean,
): Problem | null {
  const { commaExample, groupingPointExample, dateExample, strayText } = spelling;
  const ambiguous = (value: string, option: string): Problem =>
    fileProblems.create("file-value-ambiguous", {
      file,
      column,
      value,
      type: types.simpleString(type),
      option,
    });
  const asDecimal = (locale: string): string =>
    `schema("${column} DECIMAL(18, 3)").${optionCall("locale", locale)}`;
  if (commaExample !== null && spelling.fitsGroupingCommas)
    return ambiguous(commaExample, asDecimal("en-US"));
  if (type.kind !== "string")
    return groupingPointExample !== null && commasAreDecimal
      ? ambiguous(groupingPointExample, asDecimal("de-DE"))
      : null;
  if (dateExample !== null) return ambiguous(dateExample, optionCall(...datePatternFor(dateExample)));
  if (strayText === null) return null;
  const value = excerpt(strayText);
  return fileProblems.create("file-column-mostly-numbers", {
    file,
    column,
    value,
    option: optionCall("nullValue", value),
  });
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
  const surveys = surveyColumns(declared, infer, records, reading);
  const localeComma = localeHasDecimalComma(options);
  // One column that leaves no doubt settles `1,234` in the others.
  const commasAreDecimal =
    localeComma ??
    surveys.some(({ spelling }) => spelling.decimalCommaExample !== null && !spelling.fitsGroupingCommas);

  return declared.map(({ name: column }, index) => {
    let { type } = surveys[index];
    const value = surveys[index].spelling.decimalCommaExample;
    const leftAsText = infer && type.kind === "string";
    // Spark applies `locale` to decimal columns, and to no others.
    const inDoubt =
      leftAsText || (hasFraction(type) && !(type.kind === "decimal" && localeComma !== undefined));
    const convertCommas = inDoubt && commasAreDecimal && value !== null;
    if (convertCommas) {
      note(fileProblems.create("file-decimal-commas", { file, column, value }));
      if (leftAsText) type = types.DOUBLE;
    } else if (inDoubt) {
      const doubt = doubtAbout(file, column, surveys[index], commasAreDecimal);
      if (doubt) note(doubt);
    }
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
