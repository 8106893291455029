import { DEFAULT_SETTINGS, type Language, type Settings } from "../../core/settings.ts";
import { translate } from "../i18n/translate.tsx";
import { loadDraft, saveDraft } from "../storage/drafts.ts";
import { dismissToast, toast } from "../ui/announcements.ts";
import { savePreferences, usePreferences } from "./preferences.ts";
import { abandonRun, run, runUnlessItCrashed } from "./runs.ts";
import { NO_RESULTS, usePlayground, type DocumentSpec } from "./store.ts";
import { strings } from "./strings.ts";

let runsOnOpening = false;

/** The editor holds one kind of line break and no byte order mark, and offsets must agree with it. */
function normalize(source: string): string {
  return source.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
}

function show(document: DocumentSpec, settings: Settings, source: string): void {
  abandonRun();
  dismissToast();
  usePlayground.setState({ ...NO_RESULTS, document, settings, source: normalize(source) });
  if (runsOnOpening) runUnlessItCrashed();
}

function savedText(document: DocumentSpec, language: Language): string | undefined {
  return loadDraft(document.name, language) ?? document.starters[language];
}

export function openDocument(document: DocumentSpec, options: { readonly run?: boolean } = {}): void {
  const { language, settings: changed } = usePreferences.getState();
  const settings = { ...DEFAULT_SETTINGS, language, ...document.settings, ...changed[document.name] };
  runsOnOpening = options.run ?? false;
  setVeiled(false);
  show(document, settings, savedText(document, settings.language) ?? "");
}

/** The editor takes it as one edit, which Ctrl+Z undoes. */
export function replaceSource(text: string): void {
  const { document, settings } = usePlayground.getState();
  const source = normalize(text);
  saveDraft(document.name, settings.language, source);
  usePlayground.setState({ source });
}

/** Replaces the source and offers to undo that, for as long as nothing else changes it. */
export function replaceSourceWithUndo(text: string, message: string): void {
  const before = usePlayground.getState().source;
  replaceSource(text);
  toast(message, { label: translate(strings, "undo"), onClick: () => replaceSource(before) });
  const stopWatching = usePlayground.subscribe((state, previous) => {
    if (state.source === previous.source) return;
    stopWatching();
    dismissToast();
  });
}

export function starterOf(document: DocumentSpec, language: Language): string | undefined {
  const starter = document.starters[language];
  return starter === undefined ? undefined : normalize(starter);
}

export function resetDocument(): void {
  const { document, settings } = usePlayground.getState();
  const starter = starterOf(document, settings.language);
  if (starter !== undefined) replaceSourceWithUndo(starter, translate(strings, "wasReset"));
}

export function updateSettings({ language, ...others }: Partial<Settings>): void {
  const { document, source, settings: before, lastRun } = usePlayground.getState();
  const settings = { ...before, ...others, language: language ?? before.language };
  savePreferences((stored) => ({
    ...(language && { language }),
    settings: { ...stored.settings, [document.name]: { ...stored.settings[document.name], ...others } },
  }));
  if (settings.language !== before.language) {
    show(document, settings, savedText(document, settings.language) ?? source);
    return;
  }
  usePlayground.setState({ settings });
  if (lastRun?.source === source && lastRun.status !== "stopped") void run();
}

export function setVeiled(veiled: boolean): void {
  usePlayground.setState({ veiled });
}
