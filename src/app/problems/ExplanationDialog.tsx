import type { ReactElement } from "react";
import { exampleLink } from "../examples/examples.ts";
import { useStrings } from "../i18n/translate.tsx";
import { isEmbedded } from "../state/route.ts";
import { explain, useView } from "../state/view.ts";
import { Dialog } from "../ui/Dialog.tsx";
import { FURTHER_READING, hasExplanation } from "./explanations.ts";
import { strings } from "./strings.ts";

export function ExplanationDialog(): ReactElement | null {
  const t = useStrings(strings);
  const code = useView((view) => view.explained);
  if (code === null || !hasExplanation(code)) return null;
  const { example, lesson } = FURTHER_READING[code];
  const linkTo = (hash: string): object =>
    isEmbedded
      ? { href: location.pathname + hash, target: "_blank" }
      : { href: hash, onClick: () => explain(null) };
  return (
    <Dialog
      open
      onOpenChange={() => explain(null)}
      title={t(`${code}-title`)}
      description={<code>{code}</code>}
    >
      <div className="prose">
        <h3>{t("whatHappens")}</h3>
        <p>{t.rich(`${code}-cause`)}</p>
        <h3>{t("whatToDo")}</h3>
        <p>{t.rich(`${code}-cure`)}</p>
      </div>
      <div className="row">
        <a className="button" {...linkTo(exampleLink(example))}>
          {t("example")}
        </a>
        <a className="button" {...linkTo(`#/tutorial/${lesson}`)}>
          {t("lesson")}
        </a>
      </div>
    </Dialog>
  );
}
