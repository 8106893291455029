import { expect, test } from "vitest";
import { Dice } from "../../../../e2e/oracle/layouts/dice.ts";
import { BUILDS } from "../../../core/settings.ts";
import { runSnippet } from "../../../testing/run-snippet.ts";
import { applyEdits } from "../../fixes/edits.ts";
import { parser } from "../syntax/fixtures/test-parser.ts";
import { fixCSharp } from "./fixes.ts";

const PROGRAMS = 40;

/** UDFs that share variables, fields and functions, which change between one UDF and the next. */
function generate(dice: Dice): string {
  const reads = ["word", "this.Size", "marks[0]"].slice(0, dice.pick([0, 0, 3]));
  const changes = reads.length > 0 ? ['word += "w"', "Size++", 'marks[0] = "m"', "Grow()"] : [];
  const read = (): string => dice.pick(reads);
  const udf = (): string => `Udf<string, string>(${lambda()})`;
  const lambda = (): string =>
    dice.pick([
      () => `s => s + ${read()}`,
      () => `s => $"{${read()}}{s}{${read()}}"`,
      () => `s => { return ${read()} + s; }`,
    ])();
  const declarations = [
    (name) => [`string ${name} = "${name}";`, name, `${name} += "+"`],
    (name) => [`var ${name} = new List<int> { 1 };`, `${name}.Count`, `${name}.Add(2)`],
    (name) => [`var ${name} = (n: 1, m: 2);`, `${name}.n`, `${name}.n++`],
    (name) => [`var ${name} = new int[6000];`, `${name}[7]`, `${name}[7]++`],
    (name) => [`var ${name} = "" + ${read() ?? 1};`, name],
    (name) => [`Func<int, string> ${name} = n => "f" + n + ${read() ?? 1};`, `${name}(1)`],
    (name) => [`string ${name}() => "g" + ${read() ?? 1};`, `${name}()`],
  ];
  const declare = (): string => {
    const [code, value, change] = dice.pick(declarations)(dice.name("v"));
    reads.push(value);
    if (change) changes.push(change);
    return code;
  };
  const later: string[] = [];
  const change = (): string => dice.pick(changes) ?? "Size = Size";
  const steps = [
    declare,
    () => `${change()};`,
    () => `Show(${udf()});`,
    () => `foreach (var round in new[] { 1, 2 }) Show(${udf()});`,
    () => `Second(() => { ${change()}; }, ${udf()});`,
    () => `Second(Size += 2, ${udf()});`,
    (name) => (later.push(`Show(${name});`), `var ${name} = ${udf()};`),
    (name) => (later.push(`Show(Udf(${name}));`), `Func<string, string> ${name} = ${lambda()};`),
  ];
  const body = [
    declare(),
    declare(),
    ...Array.from({ length: 4 }, () => dice.pick(steps)(dice.name("u"))),
    `Show(${udf()});`,
  ];
  return `new Job().Run();
[Serializable] class Job {
  string word = "w"; string[] marks = { "a" }; int Size { get; set; }
  void Grow() => Size += 10;
  static void Second(int first, Func<Column, Column> f) => Show(f);
  static void Second(Action first, Func<Column, Column> f) { first(); Show(f); }
  static void Show(Func<Column, Column> f) =>
    Console.WriteLine(SparkSession.Builder().GetOrCreate().Range(1).Select(f(Lit("x"))).First()[0]);
  public void Run() {
    ${[...body, `${change()};`, ...later].join("\n    ")}
  }
}`;
}

// The runtime that ships only what is read also carries delegates, so it runs what the others refuse.
test("a fix keeps the output of a working program", async () => {
  const kinds = new Set();
  for (let seed = 0; seed < PROGRAMS; seed++) {
    const dice = new Dice(seed);
    const source = generate(dice);
    const build = dice.pick(BUILDS);
    const run = (text, runtime) => runSnippet(text, { language: "csharp", build, runtime, executors: 1 });
    const usual = await run(source, "dotnet-2.1");
    const runtime = usual.error ? "referenced-only" : "dotnet-2.1";
    const before = usual.error ? await run(source, runtime) : usual;
    expect(before.error, source).toBeNull();
    const fixes = fixCSharp(parser, source, { build, runtime: "dotnet-2.1" });
    for (const [text, kind] of new Map(fixes.map(({ edits, kind }) => [applyEdits(source, edits), kind]))) {
      const { error, output } = await run(text, runtime);
      expect({ error, output }, `seed ${seed}, ${kind}:\n${text}`).toEqual({
        error: null,
        output: before.output,
      });
      kinds.add(kind);
    }
  }
  expect([...kinds].sort()).toEqual(["broadcast", "copy-field", "declare-function", "own-scope"]);
}, 240_000);
