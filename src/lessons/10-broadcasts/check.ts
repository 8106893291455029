import type { LessonCheck } from "../lesson.ts";
import { broadcasts, payloadsUnder, udfColumn } from "../requirements.ts";

export const check: LessonCheck = {
  requirements: [udfColumn(["Oslo", "Lima", "Pune"]), payloadsUnder(1000), broadcasts],
};
