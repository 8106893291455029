import type { RunResult } from "../cluster/run.ts";
import type { Inspection } from "../compiler/inspection.ts";
import type { Problem } from "../core/problem.ts";
import type { Language, Settings } from "../core/settings.ts";

/** All that a check may look at. The source is left out, so that any right answer passes. */
export interface CheckedRun extends RunResult {
  readonly settings: Pick<Settings, "runtime" | "build">;
  readonly inspection: Inspection;
  readonly output: string;
}

/** Gives what is still wrong, or null. */
export type Requirement = (run: CheckedRun) => Problem | null;

/** Asks which of `candidates` will ship with the UDF named `udf`. Both languages use the same names. */
export interface Prediction {
  readonly udf: string;
  readonly candidates: readonly string[];
}

export interface LessonCheck {
  readonly prediction?: Prediction;
  /** In the order in which a reader should hear of them. */
  readonly requirements: readonly Requirement[];
}

export interface Lesson extends LessonCheck {
  /** The folder's name without its number. It stands in URLs and in stored progress, so it never changes. */
  readonly slug: string;
  readonly folder: string;
  readonly start: Readonly<Record<Language, string>>;
  readonly solution: Readonly<Record<Language, string>>;
}
