import type { LessonCheck } from "../lesson.ts";
import { neverShips, noStowaways, udfColumn } from "../requirements.ts";

export const check: LessonCheck = {
  prediction: { udf: "greet", candidates: ["greeting", "apiKey", "history", "df"] },
  requirements: [
    udfColumn(["Hello Michael", "Hello Andy", "Hello Justin"]),
    neverShips("key-4f9a-secret"),
    noStowaways,
  ],
};
