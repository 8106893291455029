import * as v from "valibot";
import { create } from "zustand";
import type { Language } from "../../core/settings.ts";
import { defineRecord, type StoredRecord } from "./record.ts";

const VERSION = v.object({ source: v.string(), tab: v.string() });
const DRAFT = v.nullable(v.object({ ...VERSION.entries, setAside: v.array(VERSION) }));
type Draft = v.InferOutput<typeof DRAFT>;

const thisTab = crypto.getRandomValues(new Uint32Array(1))[0].toString(36);

/** The text that this tab last loaded or saved, by record name. Anything else in storage is another tab's work. */
const known = new Map<string, string | null>();

/** Counts this tab's changes to the versions that are set aside, so that views can follow them. */
export const useSetAsideChanges = create<number>(() => 0);

function nameOf(document: string, language: Language): string {
  return `draft:${document}:${language}`;
}

function recordOf(document: string, language: Language): StoredRecord<Draft> {
  return defineRecord({ name: nameOf(document, language), version: 1, schema: DRAFT, fallback: null });
}

/** `document` is `playground`, or an id such as `lesson/shared-closure`. Null when it was never edited. */
export function loadDraft(document: string, language: Language): string | null {
  const source = recordOf(document, language).load()?.source ?? null;
  known.set(nameOf(document, language), source);
  return source;
}

/** Never overwrites text that this tab has not seen: another tab's version is set aside instead. */
export function saveDraft(document: string, language: Language, source: string): void {
  const name = nameOf(document, language);
  // Running or leaving an unchanged snippet must not push another tab's edits aside.
  if (known.get(name) === source) return;
  let conflict = false;
  recordOf(document, language).update((stored) => {
    let setAside = stored?.setAside.filter((version) => version.tab !== thisTab) ?? [];
    if (stored && stored.source !== known.get(name) && stored.source !== source) {
      conflict = true;
      setAside = [...setAside, { source: stored.source, tab: stored.tab }];
    }
    return { source, tab: thisTab, setAside };
  });
  known.set(name, source);
  if (conflict) useSetAsideChanges.setState((count) => count + 1);
}

/** The versions of a draft that two tabs' editing left behind, oldest first. */
export function setAsideVersions(document: string, language: Language): string[] {
  const versions = recordOf(document, language).load()?.setAside ?? [];
  return versions.filter(({ tab }) => tab !== thisTab).map(({ source }) => source);
}

/** Drops a version that was set aside, or puts `replacement` in its place. */
export function replaceSetAside(
  document: string,
  language: Language,
  version: string,
  replacement: string | null,
): void {
  recordOf(document, language).update(
    (stored) =>
      stored && {
        ...stored,
        setAside: stored.setAside.flatMap((kept) => {
          if (kept.source !== version) return [kept];
          // It belongs to no tab, so no tab's next edit supersedes it.
          return replacement === null ? [] : [{ source: replacement, tab: "" }];
        }),
      },
  );
  useSetAsideChanges.setState((count) => count + 1);
}
