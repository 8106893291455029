import { LoaderCircle } from "lucide-react";
import type { ReactElement } from "react";
import { useStrings } from "../i18n/translate.tsx";
import { strings } from "./strings.ts";

export function Loading({ label }: { readonly label?: string }): ReactElement {
  const t = useStrings(strings);
  return (
    <div className="empty-state">
      <span className="row">
        <LoaderCircle className="spinner" aria-hidden />
        {label ?? t("loading")}
      </span>
    </div>
  );
}
