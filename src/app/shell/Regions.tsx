import { lazy, type ReactElement, type ReactNode } from "react";
import { Gallery } from "../examples/Gallery.tsx";
import { useStrings } from "../i18n/translate.tsx";
import { useRoute } from "../state/route.ts";
import { LazyBoundary } from "../ui/LazyBoundary.tsx";
import { strings } from "./strings.ts";

const TutorialPane = lazy(async () => ({
  default: (await import("../tutorial/TutorialPane.tsx")).TutorialPane,
}));
const Inspector = lazy(async () => ({ default: (await import("../inspector/Inspector.tsx")).Inspector }));
const OutputPane = lazy(async () => ({ default: (await import("../output/OutputPane.tsx")).OutputPane }));

export function GuideRegion({ offer }: { readonly offer?: ReactNode }): ReactElement {
  const t = useStrings(strings);
  const route = useRoute();
  const isTutorial = route.view === "tutorial";
  return (
    <section className="pane guide" aria-label={t(isTutorial ? "tutorial" : "examples")}>
      <nav className="tabs-bar guide-sections" aria-label={t("sections")}>
        <a
          className="tabs-tab"
          href="#/"
          aria-current={isTutorial ? undefined : "true"}
          data-state={isTutorial ? undefined : "active"}
        >
          {t("examples")}
        </a>
        <a
          className="tabs-tab"
          href="#/tutorial"
          aria-current={isTutorial ? "true" : undefined}
          data-state={isTutorial ? "active" : undefined}
        >
          {t("tutorial")}
        </a>
      </nav>
      <div className="tabs-panel">
        {offer}
        {isTutorial ? (
          <LazyBoundary>
            <TutorialPane slug={route.slug} />
          </LazyBoundary>
        ) : (
          <Gallery />
        )}
      </div>
    </section>
  );
}

export function OutputRegion(): ReactElement {
  const t = useStrings(strings);
  return (
    <section className="pane" aria-label={t("output")}>
      <LazyBoundary>
        <OutputPane />
      </LazyBoundary>
    </section>
  );
}

export function InspectorRegion(): ReactElement {
  const t = useStrings(strings);
  return (
    <section className="pane inspector" aria-label={t("closureInspector")}>
      <LazyBoundary>
        <Inspector />
      </LazyBoundary>
    </section>
  );
}
