import type { LessonCheck } from "../lesson.ts";
import { udfColumn } from "../requirements.ts";

export const check: LessonCheck = {
  requirements: [
    udfColumn(["[M, l]", "[A, y]", "[J, n]"]),
    udfColumn(["{letters -> 7}", "{letters -> 4}", "{letters -> 6}"]),
  ],
};
