import type { LessonCheck } from "../lesson.ts";
import { udfColumn } from "../requirements.ts";

export const check: LessonCheck = {
  requirements: [udfColumn(["MICHAEL", "ANDY", "JUSTIN"])],
};
