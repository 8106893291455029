import { defineProblems } from "../../core/problem.ts";

export const driverProblems = defineProblems({
  "driver-only": {
    message:
      "This code runs on an executor, but sessions, DataFrames, UDFs and broadcasts can only be made on the driver.",
    remedy: "Do this work outside the UDF, then join, capture or broadcast its result.",
  },
});
