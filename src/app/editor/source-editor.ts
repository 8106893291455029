import { LANGUAGES } from "../../core/settings.ts";
import { useTranslation } from "../i18n/locale.ts";
import { translate } from "../i18n/translate.tsx";
import { useCaret } from "../state/caret.ts";
import { replaceSource } from "../state/documents.ts";
import { changeBetween } from "../state/spans.ts";
import { usePlayground, type PlaygroundState } from "../state/store.ts";
import { provideCompletionAndHover } from "./completion-and-hover.ts";
import { letTapsFollowLenses, provideLenses } from "./lenses.ts";
import { linkHighlights } from "./linked-highlights.ts";
import { provideQuickFixes, showMarkers } from "./markers.ts";
import { EDITOR_OPTIONS, monaco, rangeOf, type Editor, type Model } from "./monaco.ts";
import { strings } from "./strings.ts";

/** Sets the snippet apart from the lowered view, which is in the same language. */
const SCHEME = "snippet";
const SELECTOR = LANGUAGES.map((language) => ({ language, scheme: SCHEME }));

provideCompletionAndHover(SELECTOR);
provideLenses(SELECTOR);
provideQuickFixes(SELECTOR);

let modelCount = 0;
/** It outlives the editor, so that the undo history survives a change of layout. */
let opened: (Pick<PlaygroundState, "document"> & { readonly model: Model }) | null = null;

/** The model of the store's document, holding the store's source. */
function currentModel(): Model {
  const { document, source, settings } = usePlayground.getState();
  if (opened?.document !== document || opened.model.getLanguageId() !== settings.language) {
    opened?.model.dispose();
    const model = monaco.editor.createModel(
      source,
      settings.language,
      monaco.Uri.from({ scheme: SCHEME, path: `/${++modelCount}` }),
    );
    model.setEOL(monaco.editor.EndOfLineSequence.LF);
    const tabSize = settings.language === "csharp" ? 4 : 2;
    model.updateOptions({
      tabSize,
      indentSize: tabSize,
    });
    model.onDidChangeContent(() => replaceSource(model.getValue()));
    opened = { document, model };
  }
  const { model } = opened;
  if (model.getValue() !== source) {
    const change = changeBetween(model.getValue(), source);
    model.pushStackElement();
    model.pushEditOperations(null, [{ range: rangeOf(model, change), text: change.text }], () => null);
    model.pushStackElement();
  }
  return model;
}

/** Tab indents, so Escape hands it back to the page until the editor is next entered or typed in. */
function letEscapeFreeTab(editor: Editor): void {
  editor.onKeyDown(({ keyCode }) => {
    if (keyCode === monaco.KeyCode.Escape) editor.updateOptions({ tabFocusMode: true });
  });
  editor.onDidChangeModelContent(() => editor.updateOptions({ tabFocusMode: false }));
  editor.onDidBlurEditorText(() => editor.updateOptions({ tabFocusMode: false }));
}

/** Returns the way to remove it. */
export function mountSourceEditor(container: HTMLElement): () => void {
  const editor = monaco.editor.create(container, { ...EDITOR_OPTIONS, model: null });
  letEscapeFreeTab(editor);
  letTapsFollowLenses(editor);

  function refresh(): void {
    const model = currentModel();
    if (editor.getModel() !== model) editor.setModel(model);
    editor.updateOptions({ ariaLabel: translate(strings, "editorLabel") });
    showMarkers(model);
  }
  refresh();

  const subscriptions = [
    linkHighlights(editor),
    useTranslation.subscribe(refresh),
    usePlayground.subscribe((state, previous) => {
      const isOnlyProgress = state.activeRun && state.activeRun !== previous.activeRun;
      if (!isOnlyProgress) refresh();
    }),
    useCaret.subscribe(({ sought }, previous) => {
      if (!sought || sought === previous.sought) return;
      // A narrow screen shows the editor only with the next frame.
      requestAnimationFrame(() => {
        const range = rangeOf(currentModel(), sought);
        editor.layout();
        editor.setSelection(range);
        editor.revealRangeInCenterIfOutsideViewport(range);
        editor.focus();
      });
    }),
  ];
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    editor.dispose();
  };
}
