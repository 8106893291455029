import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { read, refusal } from "../fixtures/read.ts";

/** A record for each value, under the name `v`. */
const lines = (...values: string[]) => values.map((value) => `{"v":${value}}`).join("\n");

describe("inference", () => {
  test("sorts names at every level, capitals first, and leaves out empty objects", () => {
    expect(read("json", '{"b":{"z":1,"a":2},"a":true,"C":null,"e":{},"f":[{}]}').columns).toBe(
      "C:string a:boolean b:struct<a:bigint,z:bigint>",
    );
  });

  test.each([
    [["9007199254740993"], "bigint", ["9007199254740993"]],
    [["1", "2.0"], "double", ["1.0", "2.0"]],
    [["1", "92233720368547758070"], "decimal(20,0)", ["1", "92233720368547758070"]],
    [["NaN", "-Infinity"], "double", ["NaN", "-Infinity"]],
    [['"2024-02-29"'], "string", ["2024-02-29"]],
    [["true", "1.10", "1e2", '{"k": [1, "x"]}'], "string", ["true", "1.1", "100.0", '{"k":[1,"x"]}']],
    [["[]", "[1, null]", "[2.5]"], "array<double>", ["[]", "[1.0, NULL]", "[2.5]"]],
    [["[]"], "array<string>", ["[]"]],
    [['{"a":1}', '{"b":"x"}'], "struct<a:bigint,b:string>", ["{1, NULL}", "{NULL, x}"]],
    [['""', "1"], "bigint", ["NULL", "1"]],
    [["'single'", String.raw`"\u00e9\n"`], "string", ["single", "é\n"]],
  ])("reads %j as %s", (values, type, rows) => {
    expect(read("json", lines(...values))).toMatchObject({ columns: `v:${type}`, rows });
  });

  test.each([
    ["primitivesAsString", lines("1"), "v:string"],
    ["prefersDecimal", lines("1.25", "10.5"), "v:decimal(4,2)"],
    ["dropFieldIfAllNull", '{"a":null,"b":[],"v":1}', "v:bigint"],
    ["inferTimestamp", lines('"2024-02-29T10:00:00Z"'), "v:timestamp"],
    ["allowUnquotedFieldNames", "{v:1}", "v:bigint"],
    ["allowNumericLeadingZeros", lines("007"), "v:bigint"],
    ["allowComments", '{"v":/* one */1}', "v:bigint"],
    ["allowBackslashEscapingAnyCharacter", lines('"\\$"'), "v:string"],
    ["allowUnquotedControlChars", lines('"a\tb"'), "v:string"],
  ])("follows %s", (option, text, columns) => {
    expect(read("json", text, { [option]: true })).toMatchObject({ columns, codes: [] });
    expect(refusal("json", text)?.code ?? read("json", text).columns).not.toBe(columns);
  });

  test("names that objects inherit are ordinary columns", () => {
    expect(read("json", '{"__proto__":1}\n{"constructor":2}').rows).toEqual(["1|NULL", "NULL|2"]);
  });

  test.each(['{"a":1,"A":2}', '{"a":1,"a":2}'])("refuses the repeated column in %s", (text) => {
    expect(refusal("json", text)?.code).toBe("file-duplicate-column");
  });

  test("any string comes back as JSON.parse reads it", () => {
    fc.assert(
      fc.property(fc.string({ unit: "grapheme" }), (text) => {
        expect(read("json", JSON.stringify({ v: text })).rows).toEqual([text]);
      }),
      { seed: 1 },
    );
  });
});

describe("an explicit schema", () => {
  test.each([
    ["INT", "3000000000", "NULL"],
    ["INT", '"1"', "NULL"],
    ["INT", "1.0", "NULL"],
    ["DOUBLE", '"NaN"', "NaN"],
    ["DECIMAL(4,1)", "1.25", "1.3"],
    ["DATE", '"2024-02-29"', "2024-02-29"],
    ["TIMESTAMP", "86400", "1970-01-02 00:00:00"],
    ["BINARY", '"AP8="', "[00 FF]"],
    ["MAP<STRING,INT>", '{"b":1,"a":null}', "{b -> 1, a -> NULL}"],
    ["STRUCT<a:INT,b:INT>", '{"a":"x","b":2}', "{NULL, 2}"],
    ["ARRAY<INT>", '[1,"x"]', "NULL"],
  ])("reads %s from %s, and keeps the other columns", (type, value, cell) => {
    expect(read("json", `{"v":${value},"w":1}`, { schema: `v ${type}, w INT` }).rows).toEqual([`${cell}|1`]);
  });
});

describe("records", () => {
  const damaged = '{"a":1}\n{"a":\n\n7\n{"a":2}';

  test("a malformed line becomes a corrupt record", () => {
    expect(read("json", damaged)).toMatchObject({
      columns: "_corrupt_record:string a:bigint",
      rows: ["NULL|1", '{"a":|NULL', "7|NULL", "NULL|2"],
      notes: [{ code: "file-records-malformed", values: { count: 2, line: 2 } }],
    });
    expect(read("json", damaged, { mode: "DROPMALFORMED" })).toMatchObject({
      columns: "a:bigint",
      rows: ["1", "2"],
    });
    expect(refusal("json", damaged, { mode: "FAILFAST" })?.values.line).toBe(2);
  });

  test("a broken first line does not turn JSON Lines into one document", () => {
    expect(read("json", '{"a":1\n{"a":2}').rows).toEqual(['{"a":1|NULL', "NULL|2"]);
  });

  test("an array on one line is a row per element, with no option", () => {
    expect(read("json", '[{"a":1},{"a":2}]')).toMatchObject({ rows: ["1", "2"], codes: [] });
  });

  test("an indented document is read, with a note naming multiLine, unless the option forbids it", () => {
    const text = JSON.stringify([{ a: 1 }, { a: 2 }], null, 2);
    expect(read("json", text)).toMatchObject({
      rows: ["1", "2"],
      notes: [{ values: { option: 'option("multiLine", true)' } }],
    });
    expect(refusal("json", text, { multiLine: false })?.code).toBe("file-record-malformed");
  });

  test("a damaged document names the line", () => {
    expect(refusal("json", '[\n{"a":1},\n{"a":2 "b":3}\n]')?.values).toMatchObject({
      line: 3,
      text: '{"a":2 "b":3}',
    });
  });

  test("multiLine reads only the first value, and says so", () => {
    expect(read("json", lines("1", "2"), { multiLine: true })).toMatchObject({
      rows: ["1"],
      codes: ["file-text-ignored"],
    });
  });

  test("endless nesting is malformed", () => {
    expect(refusal("json", "[".repeat(100_000))?.code).toBe("file-record-malformed");
  });
});
