import { create } from "zustand";
import type { ProblemWording } from "../../core/problem.ts";
import type { Wording } from "./define-strings.ts";

export const LOCALES = ["en", "es", "fr", "ja", "ru", "tr"] as const;
export type Locale = (typeof LOCALES)[number];

/** What is missing here falls back to English. */
export interface Translation {
  readonly locale: Locale;
  readonly interface: Readonly<Record<string, Readonly<Record<string, Wording>> | undefined>>;
  readonly problems: Readonly<Record<string, ProblemWording | undefined>>;
}

const CATALOGUES = import.meta.glob<object>("./locales/*/{interface,problems}.json", { import: "default" });

export const useTranslation = create<Translation>(() => ({ locale: "en", interface: {}, problems: {} }));

export function useLocale(): Locale {
  return useTranslation((translation) => translation.locale);
}

/** The first of the reader's language tags, such as `fr-CA`, that the page speaks. */
export function pickLocale(tags: readonly string[]): Locale {
  const languages = tags.map((tag) => tag.split("-")[0].toLowerCase());
  return languages.find((language): language is Locale => LOCALES.includes(language as Locale)) ?? "en";
}

let wanted: Locale = "en";

/** Rejects, and keeps the present locale, when a catalogue cannot be fetched. */
export async function loadLocale(locale: Locale): Promise<void> {
  wanted = locale;
  const [strings = {}, problems = {}] = await Promise.all(
    ["interface", "problems"].map((name) => CATALOGUES[`./locales/${locale}/${name}.json`]?.()),
  );
  if (wanted === locale) useTranslation.setState({ locale, interface: strings, problems } as Translation);
}
