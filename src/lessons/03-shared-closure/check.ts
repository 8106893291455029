import type { LessonCheck } from "../lesson.ts";
import { carriesStowaway, udfColumn } from "../requirements.ts";

export const check: LessonCheck = {
  prediction: { udf: "greet", candidates: ["greeting", "farewell", "mark"] },
  requirements: [
    udfColumn(["Hello Michael", "Hello Andy", "Hello Justin"]),
    udfColumn(["Goodbye Michael!", "Goodbye Andy!", "Goodbye Justin!"]),
    carriesStowaway("mark"),
  ],
};
