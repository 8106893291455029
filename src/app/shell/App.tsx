import { useSyncExternalStore, type ReactElement } from "react";
import { FileDropTarget } from "../files/FileDropTarget.tsx";
import { ExplanationDialog } from "../problems/ExplanationDialog.tsx";
import { ProblemView } from "../problems/ProblemView.tsx";
import { EditedLinkNotice } from "../sharing/EditedLinkNotice.tsx";
import { isEmbedded } from "../state/route.ts";
import { useView } from "../state/view.ts";
import { StorageNotices } from "../storage/StorageNotices.tsx";
import { Announcer } from "../ui/Announcer.tsx";
import { EmbedHeader } from "./EmbedHeader.tsx";
import { useLinkProblem } from "./follow-route.ts";
import { Header } from "./Header.tsx";
import { NarrowLayout } from "./NarrowLayout.tsx";
import { WideLayout } from "./WideLayout.tsx";
import "./shell.css";

/** An embed has one pane fewer, so it stays side by side in less room. */
const narrow = matchMedia(`(width < ${isEmbedded ? 680 : 900}px)`);

function watchWidth(onChange: () => void): () => void {
  narrow.addEventListener("change", onChange);
  return () => narrow.removeEventListener("change", onChange);
}

function showFiles(): void {
  useView.setState({ pane: "output", outputTab: "files" });
}

export function App(): ReactElement {
  const isNarrow = useSyncExternalStore(watchWidth, () => narrow.matches);
  const linkProblem = useLinkProblem();
  return (
    <div className="app">
      {isEmbedded ? <EmbedHeader /> : <Header />}
      <main>
        <div className="banners">
          <div role="alert">
            {linkProblem && (
              <ProblemView problem={linkProblem} onDismiss={() => useLinkProblem.setState(null, true)} />
            )}
          </div>
          <EditedLinkNotice />
          {!isEmbedded && <StorageNotices />}
        </div>
        <div className="workspace">{isNarrow ? <NarrowLayout /> : <WideLayout />}</div>
        {!isEmbedded && <FileDropTarget onAdded={showFiles} />}
        <ExplanationDialog />
        <Announcer />
      </main>
    </div>
  );
}
