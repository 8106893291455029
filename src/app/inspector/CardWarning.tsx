import { TriangleAlert, WandSparkles } from "lucide-react";
import type { ReactElement } from "react";
import type { Problem } from "../../core/problem.ts";
import { useProblemText } from "../i18n/translate.tsx";
import { CapturePath } from "../problems/CapturePath.tsx";
import { ExplainLink } from "../problems/ExplainLink.tsx";
import { applyFix, fixesFor, fixTitle } from "../problems/fixes.ts";
import { usePlayground } from "../state/store.ts";
import { Button } from "../ui/Button.tsx";

export function CardWarning({
  warning,
  source,
}: {
  readonly warning: Problem;
  readonly source: string;
}): ReactElement {
  const { message, remedy } = useProblemText()(warning);
  const findings = usePlayground((state) => state.findings);
  const isCurrent = usePlayground((state) => state.source === findings.source);
  const fixes = fixesFor(warning, findings.fixes);
  return (
    <li className="card-warning">
      <TriangleAlert aria-hidden />
      <div>
        <p>
          {message} <ExplainLink code={warning.code} />
        </p>
        {warning.path && <CapturePath path={warning.path} source={source} />}
        <div className="row card-remedy">
          {fixes.length === 0 && <p className="muted">{remedy}</p>}
          {fixes.map((fix) => (
            <Button
              key={`${fix.kind} ${fix.subject}`}
              small
              icon={WandSparkles}
              disabled={!isCurrent}
              onClick={() => applyFix(fix)}
            >
              {fixTitle(fix)}
            </Button>
          ))}
        </div>
      </div>
    </li>
  );
}
