import type { ReactElement } from "react";
import type { DataFile } from "../../core/data-file.ts";
import { useFormat } from "../i18n/format.ts";
import { useStrings } from "../i18n/translate.tsx";
import { Notice } from "../ui/Notice.tsx";
import { LINK_FILE_BYTES, roomLeftBy } from "./link-files.ts";
import { strings } from "./strings.ts";

interface LinkFilesProps {
  readonly files: readonly DataFile[];
  /** Those that the snippet reads. */
  readonly needed: readonly DataFile[];
  readonly included: readonly DataFile[];
  readonly onChange: (included: readonly DataFile[]) => void;
}

export function LinkFiles({ files, needed, included, onChange }: LinkFilesProps): ReactElement {
  const t = useStrings(strings);
  const format = useFormat();
  const leftOut = needed.filter((file) => !included.includes(file));
  return (
    <fieldset className="link-files stack">
      <legend className="eyebrow">{t("files")}</legend>
      {leftOut.length > 0 && (
        <Notice tone="warning">{t("leftOut", { names: leftOut.map(({ name }) => name).join(", ") })}</Notice>
      )}
      {files.map((file) => {
        const checked = included.includes(file);
        const fits = checked || file.bytes.length <= roomLeftBy(included);
        const toggled = checked ? included.filter((other) => other !== file) : [...included, file];
        return (
          <label key={file.name}>
            <input type="checkbox" checked={checked} disabled={!fits} onChange={() => onChange(toggled)} />
            <code>{file.name}</code>
            <span className="muted">
              {format.bytes(file.bytes.length)}
              {!fits && ` · ${t("tooLarge")}`}
            </span>
          </label>
        );
      })}
      <p className="muted">{t("fileBudget", { size: format.bytes(LINK_FILE_BYTES) })}</p>
    </fieldset>
  );
}
