import type { LessonCheck } from "../lesson.ts";
import { neverShips, prints, udfColumn } from "../requirements.ts";

export const check: LessonCheck = {
  prediction: { udf: "greet", candidates: ["password", "regions", "logins", "greeting"] },
  requirements: [
    udfColumn(["Hello Michael", "Hello Andy", "Hello Justin"]),
    prints("Logins ready: 2"),
    neverShips("hunter2"),
  ],
};
