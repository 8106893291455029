import { useEffect, useRef, useState, type ReactElement } from "react";
import type { Problem } from "../../core/problem.ts";
import { compilerFailure, withCompiler } from "../compiler/compiler-client.ts";
import { useStrings } from "../i18n/translate.tsx";
import { ProblemView } from "../problems/ProblemView.tsx";
import type { Analysis } from "../state/snapshots.ts";
import { createLoweredEditor, type LoweredEditor } from "./lowered-editor.ts";
import { strings } from "./strings.ts";

export function LoweredCode({ analysis }: { readonly analysis: Analysis }): ReactElement {
  const t = useStrings(strings);
  const container = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<LoweredEditor | null>(null);
  const [failure, setFailure] = useState<Problem | null>(null);
  const label = t("loweredLabel");

  useEffect(() => {
    const created = createLoweredEditor(container.current!, label);
    setEditor(created);
    return () => created.dispose();
  }, [label]);

  useEffect(() => {
    const { source, settings } = analysis;
    let isWanted = true;
    withCompiler(settings.language, (compiler) => compiler.lower(source, settings)).then(
      (view) => {
        if (!isWanted) return;
        setFailure(null);
        editor?.show(view, source, settings.language);
      },
      (error: unknown) => isWanted && setFailure(compilerFailure(error)),
    );
    return () => void (isWanted = false);
  }, [analysis, editor]);

  return (
    <div className="lowered">
      <div className="lowered-intro">{failure ? <ProblemView problem={failure} /> : t("loweredIntro")}</div>
      <div ref={container} className="editor" data-testid="lowered-editor" />
    </div>
  );
}
