import { Share2 } from "lucide-react";
import { lazy, useState, type ReactElement } from "react";
import { useStrings } from "../i18n/translate.tsx";
import { Button } from "../ui/Button.tsx";
import { LazyBoundary } from "../ui/LazyBoundary.tsx";
import { strings } from "./strings.ts";

const ShareDialog = lazy(async () => ({ default: (await import("./ShareDialog.tsx")).ShareDialog }));

export function ShareButton(): ReactElement {
  const t = useStrings(strings);
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button compact icon={Share2} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {t("share")}
      </Button>
      <LazyBoundary fallback={null}>{open && <ShareDialog onClose={() => setOpen(false)} />}</LazyBoundary>
    </>
  );
}
