import type { Language } from "../../core/settings.ts";

const SIGNS: Record<Language, RegExp> = {
  csharp:
    /^\s*using [A-Z][\w.]*;|\bUdf<|^\s*(?:public|private|internal|static)\b.*\b(?:void|string|int) \w+\(|^\s*(?:string|int|Func<.+>) \w+ =/m,
  typescript: /^\s*import .* from ["']|^\s*(?:const|let) \w+(?:: .+)? =|\bconsole\.log\(|^\s*function \w+\(/m,
};

/** The other language, when the source shows signs of it and none of its own. */
export function likelierLanguage(source: string, chosen: Language): Language | null {
  const other = chosen === "csharp" ? "typescript" : "csharp";
  return SIGNS[other].test(source) && !SIGNS[chosen].test(source) ? other : null;
}
