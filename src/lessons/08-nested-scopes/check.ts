import type { LessonCheck } from "../lesson.ts";
import { udfColumn } from "../requirements.ts";

export const check: LessonCheck = {
  requirements: [
    udfColumn(["Hello Michael.", "Hello Andy.", "Hello Justin."]),
    udfColumn(["Hello Michael!", "Hello Andy!", "Hello Justin!"]),
    udfColumn(["Hello Michael?", "Hello Andy?", "Hello Justin?"]),
  ],
};
