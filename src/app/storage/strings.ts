import { defineStrings } from "../i18n/define-strings.ts";

export const strings = defineStrings("storage", {
  otherVersion: "This snippet was also edited in another tab. Both versions are kept.",
  compare: "Compare",
  compareTitle: "The other version",
  compareHint: "What would change if you switched to it.",
  switch: "Switch to it",
  discard: "Discard it",
  newRelease: "A new version of Stowaway is ready. Your drafts and files carry over.",
  reload: "Reload",
});
