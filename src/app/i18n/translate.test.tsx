import { renderToStaticMarkup } from "react-dom/server";
import { afterEach, expect, test } from "vitest";
import { defineProblems } from "../../core/problem.ts";
import { defineStrings } from "./define-strings.ts";
import { pickLocale, useTranslation } from "./locale.ts";
import { problemText, translate, useStrings } from "./translate.tsx";

const strings = defineStrings("test", {
  files: { one: "{count} file", other: "{count} files" },
  call: "Call `show` on {name}.",
});

afterEach(() => useTranslation.setState(useTranslation.getInitialState()));

test("the first language of the browser's that the page speaks is picked", () => {
  expect(pickLocale(["de-DE", "FR-ca", "en"])).toBe("fr");
  expect(pickLocale(["de"])).toBe("en");
});

test("plural forms follow the locale, and English stands in for what is missing", () => {
  expect([1, 1200].map((count) => translate(strings, "files", { count }))).toEqual(["1 file", "1,200 files"]);
  const files = { one: "{count} файл", few: "{count} файла", many: "{count} файлов", other: "{count} файла" };
  useTranslation.setState({ locale: "ru", interface: { test: { files } } });
  expect([21, 3, 5].map((count) => translate(strings, "files", { count }))).toEqual([
    "21 файл",
    "3 файла",
    "5 файлов",
  ]);
  expect(translate(strings, "call", { name: "df" })).toBe("Call `show` on df.");
});

test("only the template is markup; a value stays text", () => {
  const Sentence = () => useStrings(strings).rich("call", { name: "`<b>{name}`" });
  expect(renderToStaticMarkup(<Sentence />)).toBe("Call <code>show</code> on `&lt;b&gt;{name}`.");
});

test("a problem is worded again from its code and values", () => {
  const problem = defineProblems({ lost: { message: "No {name}.", remedy: "Add {name}." } }).create("lost", {
    name: "x",
  });
  expect(problemText(problem).message).toBe("No x.");
  useTranslation.setState({
    locale: "fr",
    problems: { lost: { message: "Pas de {name}.", remedy: "Ajoutez {name}." } },
  });
  expect(problemText(problem)).toEqual({ message: "Pas de x.", remedy: "Ajoutez x." });
  expect(problemText({ ...problem, code: "constructor" }).message).toBe("No x.");
});
