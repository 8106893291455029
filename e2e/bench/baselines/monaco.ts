// The least that shows a TypeScript diagnostic: the editor's core, and the language with its worker.
import { editor } from "monaco-editor/editor/editor.api.js";
import EditorWorker from "monaco-editor/editor/editor.worker.js?worker";
import "monaco-editor/languages/definitions/typescript/register.js";
import "monaco-editor/languages/features/typescript/register.js";
import TypeScriptWorker from "monaco-editor/languages/features/typescript/ts.worker.js?worker";

self.MonacoEnvironment = {
  getWorker: (_, label) => (label === "typescript" ? new TypeScriptWorker() : new EditorWorker()),
};
editor.create(document.querySelector<HTMLElement>("#editor")!, {
  value: 'const count: number = "three";',
  language: "typescript",
});
