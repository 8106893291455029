import { Check, ChevronDown, ChevronLeft, ChevronRight, type LucideIcon } from "lucide-react";
import { useState, type ReactElement } from "react";
import { LESSONS } from "../../lessons/catalogue.ts";
import type { Lesson } from "../../lessons/lesson.ts";
import { useStrings } from "../i18n/translate.tsx";
import { classNames } from "../ui/class-names.ts";
import { lessonLink } from "./lesson-link.ts";
import { useProgress } from "./progress.ts";
import { strings } from "./strings.ts";

interface StepLinkProps {
  readonly to: Lesson | undefined;
  readonly icon: LucideIcon;
  readonly label: string;
}

function StepLink({ to, icon: Icon, label }: StepLinkProps): ReactElement {
  const className = "button ghost icon-only";
  if (!to)
    return (
      <button type="button" className={className} aria-label={label} disabled>
        <Icon aria-hidden />
      </button>
    );
  return (
    <a className={className} href={lessonLink(to)} aria-label={label} title={label}>
      <Icon aria-hidden />
    </a>
  );
}

interface LessonNavigationProps {
  readonly lesson: Lesson;
  readonly titleOf: (lesson: Lesson) => string;
}

export function LessonNavigation({ lesson, titleOf }: LessonNavigationProps): ReactElement {
  const t = useStrings(strings);
  const [listed, setListed] = useState(false);
  const progress = useProgress((state) => state.lessons);
  const isSolved = ({ slug }: Lesson): boolean => progress[slug]?.solved === true;
  const index = LESSONS.indexOf(lesson);
  const total = LESSONS.length;

  return (
    <nav className="lesson-navigation" aria-label={t("navigation")}>
      <div className="lesson-steps">
        <StepLink to={LESSONS[index - 1]} icon={ChevronLeft} label={t("previous")} />
        <button
          type="button"
          className="button ghost"
          aria-expanded={listed}
          onClick={() => setListed(!listed)}
        >
          <span>{t("position", { number: index + 1, total })}</span>
          <ChevronDown aria-hidden />
        </button>
        <StepLink to={LESSONS[index + 1]} icon={ChevronRight} label={t("next")} />
      </div>
      <div
        className="lesson-progress"
        role="img"
        aria-label={t("progress", { solved: LESSONS.filter(isSolved).length, total })}
      >
        {LESSONS.map((each) => (
          <span
            key={each.slug}
            className={classNames(isSolved(each) && "solved", each === lesson && "current")}
          />
        ))}
      </div>
      {listed && (
        <ol className="lesson-list">
          {LESSONS.map((each, position) => (
            <li key={each.slug}>
              <a
                href={lessonLink(each)}
                aria-current={each === lesson ? "page" : undefined}
                onClick={() => setListed(false)}
              >
                <span className="muted">{position + 1}</span>
                {titleOf(each)}
                {isSolved(each) && <Check role="img" aria-label={t("solvedMark")} />}
              </a>
            </li>
          ))}
        </ol>
      )}
    </nav>
  );
}
