import { defineStrings } from "../i18n/define-strings.ts";

export const strings = defineStrings("results", {
  emptyTitle: "No table yet",
  emptyHint: "The rows that `show` or `collect` fetches appear here, ready to download.",
  table: "Table",
  tableAt: "{action}, line {line}",
  rows: { one: "{number} row", other: "{number} rows" },
  truncated: "These are the first rows only. Use `collect` to fetch them all.",
  rowRange: "Rows shown",
  rowNumber: "Row",
  downloadAs: "Download as {format}",
  unreadable: "This table cannot be shown.",
});
