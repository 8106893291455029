import { csvRecords, type CsvDialect, type CsvRecord } from "./tokenizer.ts";

const SAMPLED_RECORDS = 200;
const MOST_TITLE_ROWS = 10;
const NUMBER_OR_DATE = /^\s*[-+]?\d[\d.,:/\s-]*$/;

export function firstRecords(text: string, dialect: CsvDialect, start: number): CsvRecord[] {
  const records: CsvRecord[] = [];
  for (const record of csvRecords(text, dialect, start)) if (records.push(record) === SAMPLED_RECORDS) break;
  return records;
}

/** The number of fields that most records have; the larger on a tie. */
export function commonWidth(records: readonly CsvRecord[]): number {
  const counts = new Map<number, number>();
  for (const { fields } of records) counts.set(fields.length, (counts.get(fields.length) ?? 0) + 1);
  return [...counts].sort(([widthA, a], [widthB, b]) => b - a || widthB - widthA)[0]?.[0] ?? 0;
}

function filledFields({ fields }: CsvRecord): number {
  return fields.filter((field) => field?.trim()).length;
}

/** A spreadsheet saves an empty row as separators alone. */
export function isEmptyRow({ fields }: CsvRecord): boolean {
  return fields.length > 1 && fields.every((field) => field === null);
}

function holdsNumber({ fields }: CsvRecord): boolean {
  return fields.some((field) => NUMBER_OR_DATE.test(field ?? ""));
}

/**
 * The index of the header row when sparse rows, such as a title, stand above it, and otherwise 0.
 * Without `hasHeader`, a sparse row of full width is data, unless a gap sets it apart.
 */
export function tableStart(text: string, records: readonly CsvRecord[], hasHeader: boolean): number {
  const width = commonWidth(records);
  const index = records.findIndex((record) => filledFields(record) > Math.max(1, width / 2));
  if (index < 1 || index > MOST_TITLE_ROWS || index === records.length - 1) return 0;
  const [header, above] = [records[index], records[index - 1]];
  if (header.fields.length !== width || holdsNumber(header)) return 0;
  const gap = isEmptyRow(above) || /(\r\n|\r(?!\n)|\n)\s*[\r\n]/.test(text.slice(above.end, header.start));
  if (gap) return index;
  const narrow = above.fields.length < width;
  const hasNumbers = records.slice(index + 1).some(holdsNumber);
  return (narrow && width > 2) || (hasNumbers && (narrow || hasHeader)) ? index : 0;
}
