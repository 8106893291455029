import type { Problem } from "../core/problem.ts";
import { describePayload } from "../payload/describe.ts";
import type { CheckedRun, LessonCheck, Prediction } from "./lesson.ts";
import { lessonProblems } from "./problems.ts";

/** Another runtime or build can hide the very fault that a lesson is about. */
export const LESSON_SETTINGS = { runtime: "dotnet-2.1", build: "debug" } as const;

/** The first thing that is still wrong, or null when the lesson is solved. */
export function judge({ requirements }: LessonCheck, run: CheckedRun): Problem | null {
  const { runtime, build } = run.settings;
  if (runtime !== LESSON_SETTINGS.runtime || build !== LESSON_SETTINGS.build)
    return lessonProblems.create("lesson-settings");
  if (run.status !== "finished")
    return lessonProblems.create("lesson-run-failed", {}, { range: run.error?.range });
  for (const requirement of requirements) {
    const problem = requirement(run);
    if (problem) return problem;
  }
  return null;
}

/** The candidates that are in the UDF's payload, or null when this run did not make that UDF. */
export function shippedCandidates({ udf, candidates }: Prediction, run: CheckedRun): string[] | null {
  const methodId = run.inspection.delegates.find(({ label }) => label === udf)?.methodId;
  for (const event of run.events) {
    if (event.type !== "payload" || event.methodId !== methodId) continue;
    const { fields } = describePayload(event.bytes);
    return candidates.filter((candidate) => fields.some(({ name }) => name === candidate));
  }
  return null;
}
