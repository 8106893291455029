import type { Language } from "../../core/settings.ts";

export const GALLERY = {
  ships: ["shared-closure", "own-scopes", "leaked-password", "captured-this"],
  breaks: ["captured-function", "stowaway-dataframe", "parent-closure", "snapshot", "statics"],
  costs: ["large-capture", "broadcast"],
  jobs: ["sql", "word-count", "vector-udf"],
} as const;

export type ExampleSlug = (typeof GALLERY)[keyof typeof GALLERY][number];

export const EXAMPLE_SLUGS: readonly ExampleSlug[] = Object.values(GALLERY).flat();

const SNIPPETS = import.meta.glob<string>("./snippets/*", { query: "?raw", import: "default", eager: true });

export function exampleSources(slug: ExampleSlug): Record<Language, string> {
  return { typescript: SNIPPETS[`./snippets/${slug}.snippet.ts`], csharp: SNIPPETS[`./snippets/${slug}.cs`] };
}

export function exampleLink(slug: ExampleSlug): string {
  return `#/examples/${slug}`;
}
