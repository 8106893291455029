import type { Lesson } from "../../lessons/lesson.ts";

export function lessonLink({ slug }: Lesson): string {
  return `#/tutorial/${slug}`;
}
