import type { ReactElement } from "react";
import { useStrings } from "../i18n/translate.tsx";
import { replaceSource } from "../state/documents.ts";
import { usePlayground } from "../state/store.ts";
import { Button } from "../ui/Button.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { DiffView } from "../ui/DiffView.tsx";
import { replaceSetAside } from "./drafts.ts";
import { strings } from "./strings.ts";

interface OtherVersionDialogProps {
  readonly version: string;
  readonly onClose: () => void;
}

export function OtherVersionDialog({ version, onClose }: OtherVersionDialogProps): ReactElement {
  const t = useStrings(strings);
  const { document, settings, source } = usePlayground();

  /** Switching swaps the two versions, so that only Discard ever drops one. */
  function settle(switchOver: boolean): void {
    if (switchOver) replaceSource(version);
    replaceSetAside(document.name, settings.language, version, switchOver ? source : null);
    onClose();
  }

  return (
    <Dialog open wide onOpenChange={onClose} title={t("compareTitle")} description={t("compareHint")}>
      <DiffView before={source} after={version} />
      <div className="row">
        <Button variant="primary" onClick={() => settle(true)}>
          {t("switch")}
        </Button>
        <Button onClick={() => settle(false)}>{t("discard")}</Button>
      </div>
    </Dialog>
  );
}
