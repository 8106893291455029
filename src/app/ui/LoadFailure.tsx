import { CloudOff, RotateCw } from "lucide-react";
import type { ReactElement } from "react";
import { useStrings } from "../i18n/translate.tsx";
import { Button } from "./Button.tsx";
import { EmptyState } from "./EmptyState.tsx";
import { strings } from "./strings.ts";

/** Browsers remember a module that failed to load, so only a reload can try again. */
export function LoadFailure(): ReactElement {
  const t = useStrings(strings);
  return (
    <EmptyState icon={CloudOff} title={t("loadFailed")}>
      <p role="alert">{t("loadFailedHelp")}</p>
      <Button icon={RotateCw} onClick={() => location.reload()}>
        {t("reload")}
      </Button>
    </EmptyState>
  );
}
