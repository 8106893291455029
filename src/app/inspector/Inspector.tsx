import { Braces, EyeOff } from "lucide-react";
import { lazy, type ReactElement, type ReactNode } from "react";
import { LANGUAGE_NAMES } from "../editor/setting-labels.ts";
import { useStrings } from "../i18n/translate.tsx";
import { ProblemView } from "../problems/ProblemView.tsx";
import type { Analysis } from "../state/snapshots.ts";
import { usePlayground } from "../state/store.ts";
import { useView, type InspectorTab } from "../state/view.ts";
import { EmptyState } from "../ui/EmptyState.tsx";
import { LazyBoundary } from "../ui/LazyBoundary.tsx";
import { Loading } from "../ui/Loading.tsx";
import { Tabs } from "../ui/Tabs.tsx";
import { CardList } from "./CardList.tsx";
import { RuntimeComparison } from "./comparison/RuntimeComparison.tsx";
import { Diagram } from "./diagram/Diagram.tsx";
import { PayloadDump } from "./dump/PayloadDump.tsx";
import { Freshness } from "./Freshness.tsx";
import { strings } from "./strings.ts";
import "./inspector.css";
import "./cards.css";

const LoweredCode = lazy(async () => ({ default: (await import("../editor/LoweredCode.tsx")).LoweredCode }));

const VIEWS: Record<InspectorTab, (analysis: Analysis) => ReactNode> = {
  closures: (analysis) => (
    <div className="inspector-view stack">
      <CardList analysis={analysis} />
    </div>
  ),
  diagram: (analysis) => <Diagram analysis={analysis} />,
  bytes: () => <PayloadDump />,
  compare: () => <RuntimeComparison />,
  lowered: (analysis) => (
    <LazyBoundary>
      <LoweredCode analysis={analysis} />
    </LazyBoundary>
  ),
};

function InspectorView({ tab }: { readonly tab: InspectorTab }): ReactNode {
  const t = useStrings(strings);
  const analysis = usePlayground((state) => state.analysis);
  const veiled = usePlayground((state) => state.veiled);
  const language = usePlayground((state) => state.settings.language);
  const failure = usePlayground(({ findings }) => findings.problems.at(0));
  if (veiled)
    return (
      <EmptyState icon={EyeOff} title={t("veiled")}>
        {t("veiledHelp")}
      </EmptyState>
    );
  if (!analysis && failure)
    return (
      <div className="inspector-view">
        <ProblemView problem={failure} />
      </div>
    );
  if (!analysis) return <Loading label={t("loadingCompiler", { language: LANGUAGE_NAMES[language] })} />;
  if (analysis.inspection.delegates.length === 0 && tab !== "lowered")
    return (
      <EmptyState icon={Braces} title={t("noDelegates")}>
        {t("noDelegatesHelp")}
      </EmptyState>
    );
  return VIEWS[tab](analysis);
}

export function Inspector(): ReactElement {
  const t = useStrings(strings);
  const tab = useView((view) => view.inspectorTab);
  const documentName = usePlayground(({ document, settings }) => `${document.name} ${settings.language}`);
  const isShowing = usePlayground(({ analysis, veiled }) => analysis !== null && !veiled);
  const tabs = (Object.keys(VIEWS) as InspectorTab[]).map((id) => ({
    id,
    label: t(id),
    content: <InspectorView key={documentName} tab={id} />,
  }));
  return (
    <>
      <Tabs
        label={t("views")}
        value={tab}
        onChange={(inspectorTab) => useView.setState({ inspectorTab })}
        tabs={tabs}
      />
      {isShowing && <Freshness />}
    </>
  );
}
