import type { LessonCheck } from "../lesson.ts";
import { neverShips, noStowaways, payloadsUnder, prints, udfColumn } from "../requirements.ts";

export const check: LessonCheck = {
  requirements: [
    udfColumn(["Oslo", "Lima", "Pune"]),
    udfColumn(["unknown", "adult", "young"]),
    prints("Audit: job started"),
    neverShips("token-81c7-secret"),
    noStowaways,
    payloadsUnder(1000),
  ],
};
