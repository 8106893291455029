import { defineProblems } from "../../core/problem.ts";

export const typescriptRuntimeProblems = defineProblems({
  "local-not-on-executor": {
    message:
      "The code of a class used `{name}` (line {line}) on an executor. That variable exists only on the driver.",
    remedy: "A class is code and captures nothing. Make `{name}` a static field, or pass it as an argument.",
  },
});
