import { expect, it } from "vitest";
import { runSnippet } from "../../../testing/run-snippet.ts";

const IMPORTS = 'import { spark, udf, vectorUdf, Vector, Row } from "spark";\n';

/** The type of the column that `made` gives, or the code of its refusal. */
async function columnOf(made: string, before = "", columns = '"id"'): Promise<string> {
  const source = `${IMPORTS}${before}\nconst f = ${made};\nconsole.log(spark.range(1).select(f(${columns})).schema().fields[0].dataType.simpleString);`;
  const { output, error, problems } = await runSnippet(source, { executors: 1 });
  expect(problems).toEqual([]);
  return error?.code ?? output.trim();
}

it.each([
  ['(x: number) => (x ? "a" : "b")', "string"],
  ["(x: number) => (x ? 1 : null)", "double"],
  ["(x: number) => x > 0", "boolean"],
  ["(x: bigint) => x", "bigint"],
  ["(x: number) => null", "string"],
  ["(x: number) => new Date(x)", "timestamp"],
  ["(x: number) => new Uint8Array(x)", "binary"],
  ["(x: number) => new Int32Array(x)", "array<int>"],
  ["(x: number) => [x, 1] as const", "array<double>"],
  ["(x: number) => String(x).match(/1/)", "array<string>"],
  ["(x: number) => [[{ a: new Map([['k', [1n]]]) }]]", "array<array<struct<a:map<string,array<bigint>>>>>"],
  ["(x: number): Record<string, boolean> => ({})", "map<string,boolean>"],
  ["(x: number) => (x ? { a: 1, b: null } : { a: null, b: 't' })", "struct<a:double,b:string>"],
  ["(x: number) => (x ? { a: 1 } : { b: 't' })", "struct<a:double,b:string>"],
  ["(x: number) => ({ ...{ a: 1, b: 't' } })", "struct<a:double,b:string>"],
  ["(x: number) => ({ a: 1, b: 't' }) as { a: number } & { b: string }", "struct<a:double,b:string>"],
  ["(x: number): Readonly<Pick<{ a: string; b: number }, 'a'>> => ({ a: '' })", "struct<a:string>"],
  ["(x: number) => (x ? 1 : 'a')", "udf-return-unsupported"],
  ["(x: number) => [1, 'a']", "udf-return-unsupported"],
  ["(x: number) => {}", "udf-return-unsupported"],
  ["(x: number) => () => x", "udf-return-unsupported"],
  ["async (x: number) => x", "udf-return-unsupported"],
  ["(x: number) => JSON.parse('1')", "udf-return-untyped"],
])("%s gives %s", async (f, expected) => {
  expect(await columnOf(`udf(${f})`)).toBe(expected);
});

it.each([
  [
    "an interface",
    "interface P { name: string; age?: number }",
    "udf((x: number): P => ({ name: '' }))",
    "struct<name:string,age:double>",
  ],
  [
    "a class, less its code",
    "class P { a = 1; #b = 2; m() {} get g() { return this.#b; } }",
    "udf((x: number) => new P())",
    "struct<a:double>",
  ],
  ["an enum", "enum E { A = 'a', B = 'b' }", "udf((x: number) => (x ? E.A : E.B))", "string"],
  ["a declared function", "function g(x: number) { return [x]; }", "udf(g)", "array<double>"],
  ["a static method", "class K { static m(x: number) { return !x; } }", "udf(K.m)", "boolean"],
  [
    "a generic wrapper",
    "function wrap<R>(g: (x: number) => R) { return udf(g); }",
    "wrap((x) => `${x}`)",
    "string",
  ],
  [
    "a generic wrapper of a list",
    "function wrap<R>(g: (x: number) => R[]) { return udf(g); }",
    "wrap((x) => [x])",
    "array<double>",
  ],
  ["an alias of udf", "const make = udf;", "make((x: number) => x)", "double"],
  ["a vector", "", "vectorUdf((xs: Vector<bigint>) => xs.map(String))", "string"],
  ["a given type", "", "udf((x: number) => JSON.parse('1'), 'array<int>')", "array<int>"],
  [
    "a type inside itself",
    "interface T { next: T | null }",
    "udf((x: number): T => ({ next: null }))",
    "udf-return-unsupported",
  ],
  [
    "a type without end",
    "interface T<A> { a: T<A[]>; b: T<[A]> }",
    "udf((x: number) => null as unknown as T<1>)",
    "udf-return-unsupported",
  ],
])("reads %s", async (_, before, made, expected) => {
  expect(await columnOf(made, before)).toBe(expected);
});

it.each([0, 1, 10, 11])("counts %i parameters", async (count) => {
  const names = [..."abcdefghijk".slice(0, count)];
  const made = `udf((${names.map((name) => `${name}: number`)}) => 1)`;
  expect(await columnOf(made, "", names.map(() => '"id"').join())).toBe(count > 10 ? "udf-arity" : "double");
});

it.each([
  ["(age: number | null) => String(age)", "null"],
  ["(age?: number) => String(age)", "undefined"],
  ["(age = 7) => String(age)", "7"],
  ["(age: number) => String(age ?? 'none')", "none"],
  ["(age: number) => String(age)", "udf-null-argument"],
  ["(...ages: (number | null)[]) => String(ages[0])", "null"],
])("passes a null to %s as %s", async (f, expected) => {
  const { output, error } =
    await runSnippet(`${IMPORTS}const rows = await spark.read().json("people.json").select(udf(${f})("age")).collect();
    console.log(rows[0].get(0));`);
  expect(error?.code ?? output.trim()).toBe(expected);
});

it.each([
  ["udf((x: number) => new P())", "class P { a = 1; private b = 2; protected c = 3; }", "struct<a:double>"],
  ["make('a')", "function make<T extends string>(v: T) { return udf((x: number) => v); }", "string"],
  ["made((x: number) => x > 0)", "const { udf: made } = { udf };", "boolean"],
  ["udf(Object.values(all)[1])", "const all = { a: (x: number) => x, b: (x: number) => `${x}` };", "string"],
])("%s after %s gives %s", async (made, before, type) => expect(await columnOf(made, before)).toBe(type));
