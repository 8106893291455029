import { defineProblems } from "../../core/problem.ts";

export const fileListProblems = defineProblems({
  "file-not-opened": {
    message: "The browser could not open {file}.",
    remedy: "Add single files, not folders, and check that no other program holds the file.",
  },
  "sample-not-loaded": {
    message: "The sample file {file} could not be loaded.",
    remedy: "Check your connection, then run again.",
    severity: "warning",
  },
});
