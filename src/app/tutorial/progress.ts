import * as v from "valibot";
import { create } from "zustand";
import { defineRecord } from "../storage/record.ts";

const LESSON_PROGRESS = v.object({
  solved: v.optional(v.boolean()),
  /** The prediction was made or skipped, so it is not asked again. */
  predicted: v.optional(v.boolean()),
  hints: v.optional(v.number()),
});

export type LessonProgress = v.InferOutput<typeof LESSON_PROGRESS>;

interface Progress {
  /** The lesson that was open last. */
  readonly current: string | null;
  readonly lessons: Readonly<Record<string, LessonProgress | undefined>>;
}

const record = defineRecord<Progress>({
  name: "tutorial",
  version: 1,
  schema: v.object({ current: v.nullable(v.string()), lessons: v.record(v.string(), LESSON_PROGRESS) }),
  fallback: { current: null, lessons: {} },
});

export const useProgress = create<Progress>(() => record.load());
record.subscribe((progress) => useProgress.setState(progress));

export function recordProgress(slug: string, change: LessonProgress = {}): void {
  useProgress.setState(
    record.update(({ lessons }) => ({
      current: slug,
      lessons: { ...lessons, [slug]: { ...lessons[slug], ...change } },
    })),
  );
}
