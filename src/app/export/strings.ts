import { defineStrings } from "../i18n/define-strings.ts";

export const strings = defineStrings("export", {
  export: "Export",
});
