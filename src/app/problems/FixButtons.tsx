import { WandSparkles } from "lucide-react";
import type { ReactElement } from "react";
import type { Fix } from "../../compiler/compiler.ts";
import { useStrings } from "../i18n/translate.tsx";
import { usePlayground } from "../state/store.ts";
import { Button } from "../ui/Button.tsx";
import { applyFix, distinctFixes } from "./fixes.ts";
import { strings } from "./strings.ts";

export function FixButtons({ fixes }: { readonly fixes: readonly Fix[] }): ReactElement[] {
  const t = useStrings(strings);
  const isCurrent = usePlayground(({ source, findings }) => source === findings.source);
  return distinctFixes(fixes).map((fix, index) => (
    <Button
      key={index}
      small
      icon={WandSparkles}
      disabled={!isCurrent}
      onClick={({ currentTarget }) => {
        // The button is about to go, and would take the keyboard's place with it.
        currentTarget.closest<HTMLElement>("article, [role=tabpanel]")?.focus({ preventScroll: true });
        applyFix(fix);
      }}
    >
      {t.rich(`fix-${fix.kind}`, { subject: <code>{fix.subject}</code> })}
    </Button>
  ));
}
