import { useEffect, useState, type ReactElement } from "react";
import type { DataFile } from "../../core/data-file.ts";
import { totalRows } from "../../engine/columns/column-data.ts";
import { useFormat } from "../i18n/format.ts";
import { useStrings } from "../i18n/translate.tsx";
import { ProblemView } from "../problems/ProblemView.tsx";
import { DataGrid } from "../results/DataGrid.tsx";
import { CopyField } from "../sharing/CopyField.tsx";
import { usePlayground } from "../state/store.ts";
import { LoadFailure } from "../ui/LoadFailure.tsx";
import { Loading } from "../ui/Loading.tsx";
import type { Preview } from "./preview.worker.ts";
import { strings } from "./strings.ts";
import { readingCode } from "./suggested-read.ts";

/** Reads in a worker, which ends with the preview, so that a large file never holds up the page. */
function usePreview({ name, bytes }: DataFile): Preview | "failed" | null {
  const [preview, setPreview] = useState<Preview | "failed" | null>(null);
  useEffect(() => {
    const worker = new Worker(new URL("./preview.worker.ts", import.meta.url));
    const finish = (outcome: Preview | "failed"): void => {
      worker.terminate();
      setPreview(outcome);
    };
    worker.addEventListener("message", ({ data }: MessageEvent<Preview>) => finish(data));
    worker.addEventListener("error", () => finish("failed"));
    worker.postMessage({ name, bytes } satisfies DataFile);
    return () => worker.terminate();
  }, [name, bytes]);
  return preview;
}

export function FilePreview({ file }: { readonly file: DataFile }): ReactElement {
  const t = useStrings(strings);
  const format = useFormat();
  const language = usePlayground((state) => state.settings.language);
  const preview = usePreview(file);
  if (preview === null) return <Loading />;
  if (preview === "failed") return <LoadFailure />;
  const { read, table, rowCount, problems } = preview;
  const shown = totalRows(table?.batches ?? []);
  const counts = { count: rowCount, number: format.number(rowCount), shown: format.number(shown) };
  return (
    <>
      {table && (
        <>
          <CopyField label={t("code")} text={readingCode(file.name, read, language)} />
          <div className="file-preview-grid">
            <DataGrid label={file.name} table={table} />
          </div>
          <p className="muted">{t(shown < rowCount ? "firstRows" : "previewRows", counts)}</p>
        </>
      )}
      {problems.map((problem, index) => (
        <ProblemView key={index} problem={problem} />
      ))}
    </>
  );
}
