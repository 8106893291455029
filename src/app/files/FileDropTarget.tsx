import { useEffect, useEffectEvent, useState, type ReactElement } from "react";
import { useStrings } from "../i18n/translate.tsx";
import "./file-drop.css";
import { strings } from "./strings.ts";

/** Lets files be dropped anywhere on the page. */
export function FileDropTarget({ onAdded }: { readonly onAdded?: () => void }): ReactElement | null {
  const t = useStrings(strings);
  const [dragging, setDragging] = useState(false);
  const add = useEffectEvent(async (files: readonly File[]) => {
    onAdded?.();
    // If this chunk cannot be loaded, neither can the panel that `onAdded` opens, which then says so.
    const loaded = await import("./add-files.ts").catch(() => null);
    await loaded?.addFiles(files);
  });

  useEffect(() => {
    let depth = 0;
    function follow(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files")) return;
      // The editor would otherwise take the drop as text.
      event.preventDefault();
      event.stopPropagation();
      if (event.type === "dragenter") depth++;
      if (event.type === "dragleave") depth = Math.max(0, depth - 1);
      if (event.type === "drop") {
        depth = 0;
        void add([...event.dataTransfer.files]);
      }
      setDragging(depth > 0);
    }
    const listening = new AbortController();
    for (const type of ["dragenter", "dragover", "dragleave", "drop"] as const)
      addEventListener(type, follow, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);

  if (!dragging) return null;
  return (
    <div className="file-drop">
      <p>{t("dropHere")}</p>
    </div>
  );
}
