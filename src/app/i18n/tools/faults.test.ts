import { describe, expect, test } from "vitest";
import { LOCALES } from "../locale.ts";
import { CATALOGUE_NAMES, englishCatalogue, translatedCatalogue } from "./catalogues.ts";
import { translationFaults } from "./faults.ts";

describe.each(LOCALES.filter((locale) => locale !== "en"))("in %s", (locale) => {
  test.each(CATALOGUE_NAMES)("the %s catalogue has English's keys, placeholders and code", (name) => {
    expect(translationFaults(locale, englishCatalogue(name), translatedCatalogue(locale, name))).toEqual([]);
  });
});

test("the English catalogues are gathered from the whole source", () => {
  expect(englishCatalogue("interface")).toMatchObject({ editor: { run: "Run" }, tutorial: {}, sharing: {} });
  expect(Object.keys(englishCatalogue("problems"))).toEqual(
    expect.arrayContaining(["stowaway", "page-part-not-loaded"]),
  );
});

const english = {
  a: { call: "Call `show` on {name}.", rows: { one: "{count} row", other: "{count} rows" } },
};
const good = { call: "Sur {name}, appelez `show`.", rows: { one: "{count} ligne", other: "{count} lignes" } };

test.each([
  ["nothing", "fr", {}, []],
  ["a missing key", "fr", { call: undefined }, ["/a/call: missing"]],
  ["an extra key", "fr", { old: "Vieux" }, ["/a/old: extra"]],
  ["an empty text", "fr", { call: " " }, ["/a/call: must be a text"]],
  ["a changed placeholder", "fr", { call: "Sur {nom}, appelez `show`." }, ["/a/call: has"]],
  ["translated code", "fr", { call: "Sur {name}, appelez `montrer`." }, ["/a/call: has"]],
  ["one text for a plural", "fr", { rows: "{count} lignes" }, ["/a/rows: must have the keys one, other"]],
  ["plural forms that Russian needs", "ru", {}, ["/a/rows/many: missing", "/a/rows/few: missing"]],
  ["a plural form that Japanese lacks", "ja", {}, ["/a/rows/one: extra"]],
])("the check finds %s", (_, locale, changed, faults) => {
  expect(translationFaults(locale, english, { a: { ...good, ...changed } })).toEqual(
    faults.map((fault) => expect.stringContaining(fault)),
  );
});
