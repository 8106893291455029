import { expect, test } from "vitest";
import { linesOf } from "../spark/fixtures/run-csharp.ts";

const OUT_OF_RANGE = "ArgumentOutOfRangeException";

// The answers are those of Apache.Arrow 14.0.2.
const PROBES = {
  "ints.GetValue(1) ?? -1": "-1",
  "ints.GetValue(2)": OUT_OF_RANGE,
  "ints.Values[1]": "0",
  "ints.Values[2]": "IndexOutOfRangeException",
  "ints.NullCount": "1",
  ints: "Apache.Arrow.Int32Array",
  "texts.GetString(0)": "",
  'texts.GetString(1) ?? "null"': "null",
  "texts.GetString(2)": OUT_OF_RANGE,
  "texts.IsNull(1)": "True",
  "texts is BinaryArray": "True",
  "new UInt8Array.Builder().Append(200).Build().GetValue(0)": "200",
  "new BinaryArray.Builder().AppendRange(new[] { new byte[] { 1, 2 } }).Build().GetBytes(0).Length": "2",
  'schema.GetFieldIndex("b")': "InvalidOperationException",
  'schema.GetFieldByName("b") == null': "True",
  "schema.GetFieldByIndex(1)": OUT_OF_RANGE,
  "schema.GetFieldByIndex(0).IsNullable": "True",
  "schema.GetFieldByIndex(0).DataType.Name": "int32",
  'batch.Column("A")': "InvalidOperationException",
  "batch.Column(1)": OUT_OF_RANGE,
  "(Int64Array)batch.Column(0)": "InvalidCastException",
  'new Field.Builder().Name("n").Build().DataType.Name': "null",
  'new Field.Builder().Name("")': "ArgumentNullException",
};

test("arrays, schemas and batches answer as Arrow's do", async () => {
  const lines = await linesOf(`
    var ints = new Int32Array.Builder().Append(1).AppendNull().Build();
    var texts = new StringArray.Builder().Append("").Append((string)null).Build();
    var schema = new Schema.Builder().Field(f => f.Name("a").DataType(Int32Type.Default)).Build();
    var batch = new RecordBatch(schema, new IArrowArray[] { ints }, 2);
    foreach (var probe in new Func<object>[] { ${Object.keys(PROBES).map((probe) => `() => ${probe}`)} })
      try { Console.WriteLine(probe()); } catch (Exception e) { Console.WriteLine(e.GetType().Name); }`);
  expect(lines).toEqual(Object.values(PROBES));
});
