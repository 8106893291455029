import type { ReactElement } from "react";
import { useStrings } from "../i18n/translate.tsx";
import { explain } from "../state/view.ts";
import { hasExplanation } from "./explanations.ts";
import { strings } from "./strings.ts";

/** A problem's code, which opens its explanation where there is one. */
export function ExplainLink({ code }: { readonly code: string }): ReactElement {
  const t = useStrings(strings);
  if (!hasExplanation(code)) return <code className="problem-code">{code}</code>;
  return (
    <span className="explain-link">
      <button
        type="button"
        className="link-button"
        title={t("explainCode", { code })}
        onClick={() => explain(code)}
      >
        {t("why")}
      </button>{" "}
      <code className="problem-code">{code}</code>
    </span>
  );
}
