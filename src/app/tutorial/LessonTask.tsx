import { GitCompare, Lightbulb, Play, RotateCcw } from "lucide-react";
import { useState, type ReactElement } from "react";
import type { LessonText } from "../../lessons/lesson-text.ts";
import type { Lesson } from "../../lessons/lesson.ts";
import { useStrings } from "../i18n/translate.tsx";
import { resetDocument } from "../state/documents.ts";
import { run } from "../state/runs.ts";
import { Button } from "../ui/Button.tsx";
import { LessonVerdict } from "./LessonVerdict.tsx";
import { Markdown } from "./Markdown.tsx";
import { recordProgress, useProgress } from "./progress.ts";
import { SolutionDialog } from "./SolutionDialog.tsx";
import { strings } from "./strings.ts";

interface LessonTaskProps {
  readonly lesson: Lesson;
  readonly text: LessonText;
}

export function LessonTask({ lesson, text }: LessonTaskProps): ReactElement {
  const t = useStrings(strings);
  const hintsShown = useProgress((state) => state.lessons[lesson.slug]?.hints ?? 0);
  const [solutionOpen, setSolutionOpen] = useState(false);
  const [askedForCheck, setAskedForCheck] = useState(false);

  function check(): void {
    setAskedForCheck(true);
    void run();
  }

  return (
    <section className="lesson-card stack" aria-label={t("task")}>
      <h3>{t("task")}</h3>
      <Markdown text={text.task} />
      <div className="lesson-hints" aria-live="polite">
        {text.hints.slice(0, hintsShown).map((hint, index) => (
          <div className="lesson-hint" key={index}>
            <Lightbulb role="img" aria-label={t("hint", { number: index + 1 })} />
            <Markdown text={hint} />
          </div>
        ))}
      </div>
      <div className="row lesson-actions">
        <Button small icon={Play} onClick={check}>
          {t("check")}
        </Button>
        <Button
          small
          variant="ghost"
          icon={Lightbulb}
          disabled={hintsShown >= text.hints.length}
          onClick={() => recordProgress(lesson.slug, { hints: hintsShown + 1 })}
        >
          {t("showHint")}
        </Button>
        <Button small variant="ghost" icon={GitCompare} onClick={() => setSolutionOpen(true)}>
          {t("showSolution")}
        </Button>
        <Button small variant="ghost" icon={RotateCcw} onClick={resetDocument}>
          {t("reset")}
        </Button>
      </div>
      <LessonVerdict lesson={lesson} praise={text.solved} askedForCheck={askedForCheck} />
      <SolutionDialog lesson={lesson} open={solutionOpen} onOpenChange={setSolutionOpen} />
    </section>
  );
}
