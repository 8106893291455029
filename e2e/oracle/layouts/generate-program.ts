import { Dice } from "./dice.ts";
import { expression, statements, type Context } from "./generate-code.ts";

const STATICS =
  "public static class Shared { public static string Text = string.Empty; " +
  "public static string Pair(Func<string, string> first, Func<string, string> second) => Text; }";

/** A valid C# program that mixes the constructs which decide how closures are laid out. */
export function generateProgram(seed: number): string {
  const dice = new Dice(seed);
  const start: Context = {
    dice,
    depth: 3,
    variables: [],
    writable: [],
    functions: [],
    members: [],
    mayAwait: false,
  };
  const code = dice.oneIn(5)
    ? statements({ ...start, variables: [], members: ["args[0]"], mayAwait: dice.oneIn(3) }, 5)[0]
    : generateClass(start);
  return `using static Shared;\n${code}\n${STATICS}\n`;
}

function generateClass(start: Context): string {
  const { dice } = start;
  const hasPrimary = dice.oneIn(6);
  const own = ["field", "this.Auto", "Method(Text)", ...(hasPrimary ? ["primary"] : [])];
  const instance: Context = { ...start, members: own, functions: ["Method"] };
  const taking = (at: Context, name: string, depth = at.depth): Context => ({
    ...at,
    depth,
    variables: [name],
    writable: [name],
  });
  const code = (at: Context, least = 3): string => statements(at, least)[0];
  const initializer = (): string => `Use(${dice.name("p")} => ${expression({ ...start, depth: 2 })})`;
  const forms: (() => string)[] = [
    () => `void ${dice.name("M")}(string a) { ${code(taking(instance, "a"))} }`,
    () => `void ${dice.name("M")}() { ${code(instance)} }`,
    () => `static void ${dice.name("M")}(string a) { ${code(taking(start, "a"))} }`,
    () => `void ${dice.name("M")}<T>(string a) { ${code(taking(instance, "a"), 2)} }`,
    () => `async Task ${dice.name("M")}(string a) { ${code({ ...taking(instance, "a"), mayAwait: true })} }`,
    () =>
      `IEnumerable<string> ${dice.name("M")}(string a) { ${code(taking(instance, "a"))} yield return a; }`,
    () => `string ${dice.name("M")}(string a) => ${expression(taking(instance, "a"))};`,
    () =>
      `string ${dice.name("P")} { get => ${expression(instance)}; set { ${code(taking(instance, "value", 2), 1)} } }`,
    () => `${dice.pick(["", "static "])}string ${dice.name("f")} = ${initializer()};`,
    () => `string ${dice.name("P")} { get; } = ${initializer()};`,
  ];
  const chained = hasPrimary ? "this(a, Use(" : "base(Use(";
  const once = [
    `Job(string a) : ${chained}${dice.name("p")} => ${expression(taking(start, "a", 1))})) { ${code(taking({ ...instance, members: ["field"] }, "a", 2), 2)} }`,
    `static Job() { ${code({ ...start, depth: 2 }, 2)} }`,
    `string this[string a] => ${expression(taking(instance, "a", 2))};`,
    `public static string operator +(Job j, string a) => ${expression(taking(start, "a", 2))};`,
    "event Action Changed;",
    'const string One = "1", Two = "2";',
    "class Nested { }",
  ].filter(() => dice.oneIn(5));
  const members = ["string field;", "string Auto { get; set; }", "string Method(string a) => a;", ...once];
  for (let count = 1 + dice.below(2); count > 0; count--)
    members.splice(dice.below(members.length + 1), 0, dice.pick(forms)());
  members.splice(dice.below(members.length + 1), 0, dice.pick(forms.slice(0, 6))());
  const header = hasPrimary ? "Job(string primary, string passed) : Base(passed)" : "Job : Base";
  return `public class ${header}\n{\n${members.join("\n")}\n}\npublic class Base(string unused = null) { }`;
}
