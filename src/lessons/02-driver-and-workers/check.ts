import type { LessonCheck } from "../lesson.ts";
import { ships, udfColumn } from "../requirements.ts";

export const check: LessonCheck = {
  prediction: { udf: "greet", candidates: ["df", "greeting"] },
  requirements: [udfColumn(["Welcome Michael", "Welcome Andy", "Welcome Justin"]), ships("Welcome")],
};
