import type { Catalogue } from "./catalogues.ts";

type Entry = Catalogue[string];

/** What a translation keeps letter for letter, though in any order. */
function fixedParts(text: string): string {
  const parts = [/\{\w+\}/g, /`[^`]+`/g].flatMap((pattern) => text.match(pattern) ?? []);
  return [...new Set(parts)].sort().join(" ");
}

function isPlural(entry: Catalogue): boolean {
  return "one" in entry && "other" in entry;
}

/** English has two plural forms; another language has its own, each judged against English's `other`. */
function expectedIn(locale: string, english: Catalogue): Catalogue {
  if (!isPlural(english)) return english;
  const rules = new Intl.PluralRules(locale);
  // French and Spanish have a form for whole millions, for which `other` can stand in.
  const forms = new Set([...Array.from({ length: 200 }, (_, count) => rules.select(count)), "other"]);
  return Object.fromEntries([...forms].map((form) => [form, english.other]));
}

/** One line for each way in which `translated` departs from `english`. */
export function translationFaults(
  locale: string,
  english: Entry,
  translated: Entry | undefined,
  path = "",
): string[] {
  if (translated === undefined) return [`${path}: missing; in English it is ${JSON.stringify(english)}`];
  if (typeof english === "string") {
    if (typeof translated !== "string" || translated.trim() === "") return [`${path}: must be a text`];
    const [wanted, found] = [english, translated].map(fixedParts);
    return wanted === found ? [] : [`${path}: has [${found}], where English has [${wanted}]`];
  }
  const expected = expectedIn(locale, english);
  if (typeof translated === "string")
    return [`${path}: must have the keys ${Object.keys(expected).join(", ")}`];
  return [
    ...Object.entries(expected).flatMap(([key, entry]) =>
      translationFaults(locale, entry, translated[key], `${path}/${key}`),
    ),
    ...Object.keys(translated)
      .filter((key) => !Object.hasOwn(expected, key))
      .map((key) => `${path}/${key}: extra`),
  ];
}
