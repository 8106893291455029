import { expect, it } from "vitest";
import { compiler, OPTIONS } from "../fixtures/both-ways.ts";
import { generateProgram } from "../fixtures/generate-program.ts";

const textOf = (source: string, build: "debug" | "release" = "debug") =>
  compiler.lower(source, { ...OPTIONS, build }).text;

const SHARED = `const s1 = "one";
const s2 = "two";
const a = (x: string) => s1 + x;
const b = () => s2;`;

it("shows one closure class for two lambdas of one scope", () => {
  expect(textOf(SHARED)).toBe(`class <>c__DisplayClass0_0 {
  s1: string;
  s2: string;

  <Main>b__0(x: string) {
    return this.s1 + x;
  }

  <Main>b__1() {
    return this.s2;
  }
}

class Program {
  static async Main() {
    const closure0 = new <>c__DisplayClass0_0();
    closure0.s1 = "one";
    closure0.s2 = "two";
    const a = delegate(closure0, <Main>b__0);
    const b = delegate(closure0, <Main>b__1);
  }
}
`);
});

it("links each field, method and use with its source", () => {
  const { text, links } = compiler.lower(SHARED, OPTIONS);
  const shownFor = (snippet: string, from = 0) =>
    links
      .filter(
        ({ source }) =>
          source.start === SHARED.indexOf(snippet, from) && source.end === source.start + snippet.length,
      )
      .map(({ start, end }) => text.slice(start, end).split("\n")[0]);
  expect(shownFor("s1")).toEqual(["s1: string;", "closure0.s1"]);
  expect(shownFor("s1", SHARED.indexOf("=>"))).toEqual(["this.s1"]);
  expect(shownFor("() => s2")).toEqual(["<Main>b__1() {", "delegate(closure0, <Main>b__1)"]);
});

it("links closures in Debug, and merges them in Release", () => {
  const source = "const a = 1;\n{\n  const b = 2;\n  const f = () => a + b;\n}";
  expect(textOf(source)).toContain("closure1.CS$<>8__locals1 = closure0;");
  expect(textOf(source)).toContain("return this.CS$<>8__locals1.a + this.b;");
  expect(textOf(source, "release")).toContain("return this.a + this.b;");
});

it.each([
  ["class A { v = 1; m(k) { return () => this.v + k; } }", "closure0.<>4__this = this;\n    closure0.k = k;"],
  ["let n = 0; function add(k) { n += k; } add(1);", "Program.<Main>g__add|0_0(closure0, 1);"],
  ["const f = <T,>(x: T) => x;", "<Main>b__0_0<T>(x: T) {"],
  [
    "for (const k of [1]) () => k;",
    "of [1]) {\n      const closure0 = new <>c__DisplayClass0_0();\n      closure0.k = k;",
  ],
  [
    "l: for (let i = 0; ; i++) () => i;",
    "closure0.i = 0;\n    l: for (; ; closure0 = copy(closure0), closure0.i++)",
  ],
  ["if (true) for (let i = 0; ; ) () => i;", "if (true) {\n      let closure0 = new"],
])("lowers %s", (source, expected) => {
  expect(textOf(source)).toContain(expected);
});

it("shows every delegate of a generated program, linked to its source", () => {
  for (let seed = 0; seed < 20; seed++) {
    const source = generateProgram(seed);
    const { text, links } = compiler.lower(source, OPTIONS);
    for (const { method, range } of compiler.inspect(source, OPTIONS).delegates) {
      const shown = links
        .filter((link) => link.source.start === range.start)
        .map(({ start, end }) => text.slice(start, end));
      expect(text, `seed ${seed}`).toContain(`${method}(`);
      if (method.includes(">b__")) expect(shown.join(), `seed ${seed}`).toContain(method);
    }
  }
});
