import { FileText, Save, Trash2, Upload } from "lucide-react";
import { lazy, useEffect, useRef, useState, type ReactElement } from "react";
import { useFormat } from "../i18n/format.ts";
import { useStrings } from "../i18n/translate.tsx";
import { ProblemView } from "../problems/ProblemView.tsx";
import { Button, IconButton } from "../ui/Button.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { LazyBoundary } from "../ui/LazyBoundary.tsx";
import { addFiles, removeFile, useRefusedFiles } from "./add-files.ts";
import { addOwnFile, allDataFiles, useDataFiles, visibleFiles, type ListedFile } from "./data-files.ts";
import "./files.css";
import { strings } from "./strings.ts";

const FilePreview = lazy(async () => ({ default: (await import("./FilePreview.tsx")).FilePreview }));

interface FileRowProps {
  readonly file: ListedFile;
  readonly onPreview: () => void;
  readonly onRemove: () => void;
}

function FileRow({ file, onPreview, onRemove }: FileRowProps): ReactElement {
  const t = useStrings(strings);
  const format = useFormat();
  const { name, bytes, origin } = file;
  const nameIsTaken = useDataFiles(({ own }) => own.some((other) => other.name === name));
  return (
    <li>
      <button
        type="button"
        className="file-name"
        aria-haspopup="dialog"
        title={t("preview", { name })}
        onClick={onPreview}
      >
        <FileText aria-hidden />
        <code>{name}</code>
      </button>
      {origin !== "own" && <span className={`file-origin ${origin}`}>{t(origin)}</span>}
      <span className="file-size muted">{format.bytes(bytes.length)}</span>
      <span className="file-action">
        {origin === "link" && !nameIsTaken && (
          <IconButton small icon={Save} label={t("keep", { name })} onClick={() => void addOwnFile(file)} />
        )}
        {(origin === "own" || origin === "unsaved") && (
          <IconButton small icon={Trash2} label={t("remove", { name })} onClick={onRemove} />
        )}
      </span>
    </li>
  );
}

export function FilesPanel(): ReactElement {
  const t = useStrings(strings);
  const files = visibleFiles(useDataFiles());
  const { problems } = useRefusedFiles();
  const [previewed, setPreviewed] = useState<ListedFile | null>(null);
  const picker = useRef<HTMLInputElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  useEffect(() => void allDataFiles(), []);

  function remove(file: ListedFile): void {
    removeFile(file);
    addButton.current?.focus();
  }

  return (
    <div className="files-panel stack">
      <div className="files-add">
        <Button ref={addButton} icon={Upload} onClick={() => picker.current?.click()}>
          {t("add")}
        </Button>
        <p className="muted">{t("addHint")}</p>
        <input
          ref={picker}
          type="file"
          multiple
          hidden
          onChange={({ target }) => {
            void addFiles([...(target.files ?? [])]);
            // Lets the same file be picked again after it has changed.
            target.value = "";
          }}
        />
      </div>
      {problems.length > 0 && (
        <div role="alert" className="stack">
          {problems.map((problem, index) => (
            <ProblemView key={index} problem={problem} />
          ))}
        </div>
      )}
      <ul className="file-list plain-list" aria-label={t("list")}>
        {files.map((file) => (
          <FileRow
            key={file.name}
            file={file}
            onPreview={() => setPreviewed(file)}
            onRemove={() => remove(file)}
          />
        ))}
      </ul>
      {previewed && (
        <Dialog open wide onOpenChange={() => setPreviewed(null)} title={previewed.name}>
          <LazyBoundary>
            <FilePreview file={previewed} />
          </LazyBoundary>
        </Dialog>
      )}
    </div>
  );
}
