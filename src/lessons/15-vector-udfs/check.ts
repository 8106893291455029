import type { LessonCheck } from "../lesson.ts";
import { onlyVectorUdfs, udfColumn } from "../requirements.ts";

export const check: LessonCheck = {
  requirements: [udfColumn(["Hello Michael", "Hello Andy", "Hello Justin"]), onlyVectorUdfs],
};
