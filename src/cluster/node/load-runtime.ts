import type { Language } from "../../core/settings.ts";
import type { LanguageRuntime } from "../worker/language-runtime.ts";

export async function loadRuntime(language: Language): Promise<LanguageRuntime> {
  return language === "csharp"
    ? (await import("../worker/csharp-runtime.ts")).csharpRuntime
    : (await import("../worker/typescript-runtime.ts")).typescriptRuntime;
}
