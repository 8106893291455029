/** Syntax colours as [light, dark]. Each keeps 4.5:1 on the editor's background and on its highlights. */
export const SYNTAX_COLOURS = {
  comment: ["#566575", "#9aa8b7"],
  keyword: ["#7138b8", "#cbaaff"],
  string: ["#146636", "#8fd9a8"],
  regexp: ["#146636", "#8fd9a8"],
  number: ["#a62d5c", "#ff9fc1"],
  type: ["#0a6074", "#7fd2e4"],
} as const;
