import { defineStrings } from "../i18n/define-strings.ts";

export const strings = defineStrings("ui", {
  close: "Close",
  dismiss: "Dismiss",
  loading: "Loading…",
  loadFailed: "This part of the page did not load",
  loadFailedHelp: "Check your connection, then reload. Your code is saved.",
  reload: "Reload",
});
