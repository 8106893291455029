import type { ReactElement } from "react";
import { formatNativeError, type Problem } from "../../core/problem.ts";
import { useProblemText, useStrings } from "../i18n/translate.tsx";
import { Notice } from "../ui/Notice.tsx";
import { CapturePath } from "./CapturePath.tsx";
import { ExplainLink } from "./ExplainLink.tsx";
import { SourceLink } from "./SourceLink.tsx";
import { strings } from "./strings.ts";
import "./problems.css";

interface ProblemViewProps {
  readonly problem: Problem;
  /** The text that its ranges point into, when the user may have edited since. */
  readonly source?: string;
  readonly onDismiss?: () => void;
}

export function ProblemView({ problem, source, onDismiss }: ProblemViewProps): ReactElement {
  const t = useStrings(strings);
  const { message, remedy } = useProblemText()(problem);
  const { severity, code, range, path, native } = problem;
  return (
    <Notice tone={severity === "note" ? "info" : severity} title={message} onDismiss={onDismiss}>
      <div className="problem">
        {path && path.length > 0 && <CapturePath path={path} source={source} />}
        <p>
          {remedy} {range && <SourceLink range={range} source={source} />} <ExplainLink code={code} />
        </p>
        {native && (
          <figure>
            <figcaption className="eyebrow">{t("nativeError")}</figcaption>
            <pre>{formatNativeError(native)}</pre>
          </figure>
        )}
      </div>
    </Notice>
  );
}
