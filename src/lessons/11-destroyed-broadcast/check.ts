import type { LessonCheck } from "../lesson.ts";
import { broadcasts, noStowaways, udfColumn } from "../requirements.ts";

export const check: LessonCheck = {
  prediction: { udf: "exclaim", candidates: ["df", "greeting", "mark"] },
  requirements: [
    udfColumn(["Hello Michael", "Hello Andy", "Hello Justin"]),
    udfColumn(["Michael!", "Andy!", "Justin!"]),
    broadcasts,
    noStowaways,
  ],
};
