import type { LessonCheck } from "../lesson.ts";
import { udfColumn, udfRowsAtMost } from "../requirements.ts";

export const check: LessonCheck = {
  requirements: [udfColumn(["order 9997", "order 9998", "order 9999"]), udfRowsAtMost(3)],
};
