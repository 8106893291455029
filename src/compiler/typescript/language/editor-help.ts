import ts from "typescript";
import { LIMITS } from "../../../core/limits.ts";
import { rangesIn } from "../../../core/source-range.ts";
import type { Completion, Hover } from "../../compiler.ts";
import { findTooDeep, isStackOverflow } from "../syntax/nesting.ts";
import { COMPILER_OPTIONS, DECLARATIONS, resolveModules, ROOT_FILES, SNIPPET_PATH } from "./project.ts";

export interface EditorHelp {
  complete(source: string, offset: number): Completion[];
  hover(source: string, offset: number): Hover | null;
}

/** Each costs a query of its own, so a long list gets them for its first entries only. */
const MAX_DETAILED_COMPLETIONS = 120;
const GLOBALS_SORT_TEXT = "15";

const KINDS: Readonly<Record<string, Completion["kind"] | undefined>> = {
  [ts.ScriptElementKind.functionElement]: "function",
  [ts.ScriptElementKind.localFunctionElement]: "function",
  [ts.ScriptElementKind.memberFunctionElement]: "method",
  [ts.ScriptElementKind.memberVariableElement]: "property",
  [ts.ScriptElementKind.memberGetAccessorElement]: "property",
  [ts.ScriptElementKind.memberSetAccessorElement]: "property",
  [ts.ScriptElementKind.enumMemberElement]: "property",
  [ts.ScriptElementKind.classElement]: "class",
  [ts.ScriptElementKind.localClassElement]: "class",
  [ts.ScriptElementKind.interfaceElement]: "class",
  [ts.ScriptElementKind.typeElement]: "class",
  [ts.ScriptElementKind.enumElement]: "class",
  [ts.ScriptElementKind.keyword]: "keyword",
  [ts.ScriptElementKind.moduleElement]: "module",
};

/** Completion and hover, from TypeScript's language service. It reads the library on first use. */
export function createEditorHelp(): EditorHelp {
  let text = "";
  let version = 0;
  const read = (path: string): string | undefined => (path === SNIPPET_PATH ? text : DECLARATIONS.get(path));
  const service = ts.createLanguageService({
    getCompilationSettings: () => COMPILER_OPTIONS,
    getProjectVersion: () => String(version),
    getScriptFileNames: () => ROOT_FILES,
    getScriptVersion: (path) => (path === SNIPPET_PATH ? String(version) : "0"),
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(read(path) ?? ""),
    resolveModuleNameLiterals: resolveModules,
    getCurrentDirectory: () => "/",
    getDefaultLibFileName: () => ROOT_FILES[0],
    fileExists: (path) => read(path) !== undefined,
    readFile: read,
  });

  /** A source past the limits gets no help. */
  function about<Answer>(source: string, ask: () => Answer): Answer | undefined {
    if (source.length > LIMITS.sourceCharacters) return undefined;
    if (source !== text) [text, version] = [source, version + 1];
    try {
      return findTooDeep(service.getProgram()!.getSourceFile(SNIPPET_PATH)!) ? undefined : ask();
    } catch (error) {
      if (isStackOverflow(error)) return undefined;
      throw error;
    }
  }

  function describe(entry: ts.CompletionEntry, offset: number): Partial<Completion> {
    const { name, source, data } = entry;
    const details = service.getCompletionEntryDetails(SNIPPET_PATH, offset, name, {}, source, {}, data);
    return details
      ? { detail: ts.displayPartsToString(details.displayParts), documentation: docsOf(details) }
      : {};
  }

  return {
    complete(source, offset) {
      const entries =
        about(source, () => service.getCompletionsAtPosition(SNIPPET_PATH, offset, {}))?.entries ?? [];
      let detailed = 0;
      return entries.map((entry) => ({
        label: entry.name,
        kind: KINDS[entry.kind] ?? "variable",
        sortText: entry.sortText,
        ...(entry.sortText < GLOBALS_SORT_TEXT &&
          detailed++ < MAX_DETAILED_COMPLETIONS &&
          describe(entry, offset)),
      }));
    },
    hover(source, offset) {
      const info = about(source, () => service.getQuickInfoAtPosition(SNIPPET_PATH, offset));
      const signature = ts.displayPartsToString(info?.displayParts);
      if (!info || signature === "") return null;
      const range = rangesIn(source)(info.textSpan.start, ts.textSpanEnd(info.textSpan));
      return { range, signature, documentation: docsOf(info) };
    },
  };
}

function docsOf({ documentation, tags = [] }: ts.QuickInfo | ts.CompletionEntryDetails): string {
  const paragraphs = tags.map(({ name, text }) => {
    const body = ts.displayPartsToString(text);
    return name === "example" && !body.includes("```") ? `\`\`\`ts\n${body}\n\`\`\`` : `*@${name}* ${body}`;
  });
  return [ts.displayPartsToString(documentation), ...paragraphs].join("\n\n").trim();
}
