import type { LessonCheck } from "../lesson.ts";
import { udfColumn } from "../requirements.ts";

export const check: LessonCheck = {
  requirements: [
    udfColumn(["[M, l]", "[A, y]", "[J, n]"]),
    udfColumn(["{upper -> MICHAEL}", "{upper -> ANDY}", "{upper -> JUSTIN}"]),
  ],
};
