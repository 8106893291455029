import { create } from "zustand";
import { LIMITS } from "../../core/limits.ts";
import type { DataFile } from "../../core/data-file.ts";
import type { Problem } from "../../core/problem.ts";
import { fileTooLarge } from "../../engine/files/problems.ts";
import { translate } from "../i18n/translate.tsx";
import { toast } from "../ui/announcements.ts";
import { addOwnFile, allDataFiles, removeOwnFile, useDataFiles } from "./data-files.ts";
import { fileListProblems } from "./problems.ts";
import { strings } from "./strings.ts";

/** Why files of the latest drop or pick were not added. */
export const useRefusedFiles = create<{ readonly problems: readonly Problem[] }>(() => ({ problems: [] }));

function offerUndo(text: string, files: readonly DataFile[]): void {
  toast(text, {
    label: translate(strings, "undo"),
    onClick: () => files.forEach((file) => void addOwnFile(file)),
  });
}

/** A file replaces the user's file of the same name, which Undo brings back. */
export async function addFiles(files: readonly File[]): Promise<void> {
  await allDataFiles();
  const before = useDataFiles.getState().own;
  const problems: Problem[] = [];
  const names: string[] = [];
  for (const file of files) {
    const { name, size } = file;
    const buffer = size > LIMITS.fileBytes ? null : await file.arrayBuffer().catch(() => null);
    if (buffer) {
      await addOwnFile({ name, bytes: new Uint8Array(buffer) });
      names.push(name);
    } else if (size > LIMITS.fileBytes) problems.push(fileTooLarge(name).problem);
    else problems.push(fileListProblems.create("file-not-opened", { file: name }));
  }
  useRefusedFiles.setState({ problems });
  const replaced = before.filter(({ name }) => names.includes(name));
  if (replaced.length > 0)
    offerUndo(
      translate(strings, "replaced", { name: replaced.map(({ name }) => name).join(", ") }),
      replaced,
    );
  else if (names.length > 0) toast(translate(strings, "added", { names: names.join(", ") }));
}

export function removeFile(file: DataFile): void {
  void removeOwnFile(file.name);
  offerUndo(translate(strings, "removed", { name: file.name }), [file]);
}
