import type { LessonCheck } from "../lesson.ts";
import { noStowaways, udfColumn } from "../requirements.ts";

export const check: LessonCheck = {
  requirements: [
    udfColumn(["Hello Michael", "Hello Andy", "Hello Justin"]),
    udfColumn(["Goodbye Michael", "Goodbye Andy", "Goodbye Justin"]),
    noStowaways,
  ],
};
