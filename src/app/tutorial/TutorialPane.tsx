import { use, useEffect, type ReactElement } from "react";
import { LESSONS } from "../../lessons/catalogue.ts";
import {
  loadLessonTexts,
  parseLessonText,
  type LessonText,
  type LessonTexts,
} from "../../lessons/lesson-text.ts";
import type { Lesson } from "../../lessons/lesson.ts";
import { useLocale, type Locale } from "../i18n/locale.ts";
import { useStrings } from "../i18n/translate.tsx";
import { usePlayground } from "../state/store.ts";
import { Notice } from "../ui/Notice.tsx";
import { lessonLink } from "./lesson-link.ts";
import { LessonNavigation } from "./LessonNavigation.tsx";
import { LessonView } from "./LessonView.tsx";
import { useProgress } from "./progress.ts";
import { strings } from "./strings.ts";
import "./tutorial.css";

const loading = new Map<Locale, Promise<LessonTexts>>();

function textsIn(locale: Locale): Promise<LessonTexts> {
  const texts = loading.get(locale) ?? loadLessonTexts(locale);
  loading.set(locale, texts);
  return texts;
}

/** Where the reader left off: the last lesson opened, or the next one unsolved. */
function lessonToResume(): Lesson {
  const { current, lessons } = useProgress.getState();
  const from = Math.max(
    0,
    LESSONS.findIndex(({ slug }) => slug === current),
  );
  return LESSONS.slice(from).find(({ slug }) => !lessons[slug]?.solved) ?? LESSONS[from];
}

export function TutorialPane({ slug }: { readonly slug: string | null }): ReactElement {
  const t = useStrings(strings);
  const language = usePlayground((state) => state.settings.language);
  const texts = use(textsIn(useLocale()));
  const textOf = ({ folder }: Lesson): LessonText => parseLessonText(texts.get(folder) ?? "", language);
  const named = LESSONS.find((lesson) => lesson.slug === slug);
  const lesson = named ?? lessonToResume();

  // Replaced rather than pushed, or Back would return here and bounce forward again.
  useEffect(() => {
    if (slug === null) location.replace(lessonLink(lesson));
  }, [slug, lesson]);

  return (
    <div className="tutorial">
      <LessonNavigation lesson={lesson} titleOf={(listed) => textOf(listed).title} />
      {slug !== null && !named && <Notice tone="warning">{t("unknownLesson")}</Notice>}
      <LessonView key={lesson.slug} lesson={lesson} text={textOf(lesson)} />
    </div>
  );
}
