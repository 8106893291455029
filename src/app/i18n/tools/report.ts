import { LOCALES, type Locale } from "../locale.ts";
import { CATALOGUE_NAMES, englishCatalogue, translatedCatalogue, type CatalogueName } from "./catalogues.ts";
import { translationFaults } from "./faults.ts";

const [locale, name] = process.argv.slice(2) as [Locale, CatalogueName];

if (!LOCALES.includes(locale) || !CATALOGUE_NAMES.includes(name)) {
  console.error(`Usage: npm run translations -- ${LOCALES.join("|")} ${CATALOGUE_NAMES.join("|")}`);
  console.error(
    "With en it prints the catalogue to translate; with another locale, what that one gets wrong.",
  );
  process.exitCode = 2;
} else if (locale === "en") {
  console.log(JSON.stringify(englishCatalogue(name), null, 2));
} else {
  const faults = translationFaults(locale, englishCatalogue(name), translatedCatalogue(locale, name));
  console.log(faults.join("\n") || "Complete.");
  process.exitCode = faults.length > 0 ? 1 : 0;
}
