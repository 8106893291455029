import { defineStrings } from "../i18n/define-strings.ts";

export const strings = defineStrings("state", {
  undo: "Undo",
  wasReset: "The code is back to how it started.",
});
