import type { LessonCheck } from "../lesson.ts";
import { udfColumn } from "../requirements.ts";

export const check: LessonCheck = {
  requirements: [
    udfColumn(["Hello Michael.", "Hello Andy.", "Hello Justin."]),
    udfColumn(["Goodbye Michael!", "Goodbye Andy!", "Goodbye Justin!"]),
    udfColumn(["Goodbye Michael?", "Goodbye Andy?", "Goodbye Justin?"]),
  ],
};
