import type { Language } from "../core/settings.ts";
import type { Lesson, LessonCheck } from "./lesson.ts";

const CHECKS = import.meta.glob<LessonCheck>("./*/check.ts", { eager: true, import: "check" });
const SNIPPETS = import.meta.glob<string>("./*/{start,solution}.{snippet.ts,cs}", {
  eager: true,
  query: "?raw",
  import: "default",
});

function snippets(folder: string, name: string): Record<Language, string> {
  return {
    typescript: SNIPPETS[`./${folder}/${name}.snippet.ts`],
    csharp: SNIPPETS[`./${folder}/${name}.cs`],
  };
}

/** In the order of their folders' numbers. */
export const LESSONS: readonly Lesson[] = Object.keys(CHECKS)
  .toSorted()
  .map((path) => {
    const [, folder] = path.split("/");
    return {
      ...CHECKS[path],
      slug: folder.replace(/^\d+-/, ""),
      folder,
      start: snippets(folder, "start"),
      solution: snippets(folder, "solution"),
    };
  });
