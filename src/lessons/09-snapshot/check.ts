import type { LessonCheck } from "../lesson.ts";
import { noWarning, prints, udfColumn } from "../requirements.ts";

export const check: LessonCheck = {
  requirements: [
    udfColumn(["Welcome Michael!", "Welcome Andy!", "Welcome Justin!"]),
    prints("Greeted 3 people"),
    noWarning("udf-writes-state"),
  ],
};
