import type { LessonCheck } from "../lesson.ts";
import { udfColumn } from "../requirements.ts";

export const check: LessonCheck = {
  requirements: [udfColumn(["unknown", "30 years", "19 years"])],
};
