// # what each type arrives as
var kind = VectorUdf<IArrowArray, StringArray>(x => new StringArray.Builder().Append(x.GetType().Name).Build());
string[] values = { "true", "cast(1 as tinyint)", "cast(1 as smallint)", "1", "1L", "cast(1.5 as float)", "1.5D", "'a'", "cast('a' as binary)" };
Job.Print(Job.Of("1").Select(Explode(Array(values.Select(sql => kind(Expr(sql))).ToArray()))));
// # nulls
Job.Apply(VectorUdf<Int64Array, Int64Array>(x =>
{
    var builder = new Int64Array.Builder();
    for (int i = 0; i < x.Length; i++)
    {
        if (x.IsNull(i)) builder.AppendNull();
        else builder.Append(x.GetValue(i).Value + x.NullCount);
    }
    return builder.Build();
}), "1L", "null", "3L");
// # null text
Job.Apply(VectorUdf<StringArray, StringArray>(x =>
{
    var builder = new StringArray.Builder();
    for (int i = 0; i < x.Length; i++) builder.Append(x.GetString(i)?.ToUpper());
    return builder.Build();
}), "'a'", "null", "''");
// # the value of a null
Job.Apply(VectorUdf<Int32Array, Int32Array>(x => new Int32Array.Builder().Append(x.GetValue(0).Value).Build()), "cast(null as int)");
// # the argument itself
Job.Apply(VectorUdf<DoubleArray, DoubleArray>(x => x), "1.5D", "null");
// # the wrong array type
Job.Apply(VectorUdf<Int32Array, Int32Array>(x => x), "1L");
// # text as a binary array
Job.Apply(VectorUdf<BinaryArray, Int32Array>(x => new Int32Array.Builder().Append(x.Length).Build()), "'a'");
// # column types
Column x = Col("x");
Column[] columns = {
    VectorUdf<Int32Array, BooleanArray>(a => null)(x), VectorUdf<Int32Array, Int16Array>(a => null)(x),
    VectorUdf<Int32Array, FloatArray>(a => null)(x), VectorUdf<Int32Array, BinaryArray>(a => null)(x),
};
Job.Of("1").Select(columns.Select((column, index) => column.Alias($"c{index}")).ToArray()).PrintSchema();
// # signed bytes as the result
Job.Apply(VectorUdf<Int8Array, Int8Array>(x => x), "cast(-1 as tinyint)");
// # an interface as the result
VectorUdf<Int32Array, IArrowArray>(x => x);
// # too few values
Job.Apply(VectorUdf<Int32Array, Int32Array>(x => new Int32Array.Builder().Append(7).Build()), "1", "2");
// # too many values
Job.Apply(VectorUdf<Int32Array, Int32Array>(x => new Int32Array.Builder().Append(7).Append(8).Build()), "1");
// # null as the result
Job.Apply(VectorUdf<Int32Array, Int32Array>(x => null), "1");
// # batch sizes
var size = VectorUdf<Int64Array, Int32Array>(x => new Int32Array.Builder().AppendRange(Enumerable.Repeat(x.Length, x.Length)).Build());
Job.Print(spark.Range(0, 25000, 1, 1).Select(size(Col("id")).Alias("x")).Distinct().OrderBy("x"));
// # an empty partition
var first = VectorUdf<Int64Array, Int64Array>(x => new Int64Array.Builder().Append(x.GetValue(0).Value).Build());
Job.Print(spark.Range(0, 2, 1, 2).Filter(Col("id") > 0).Select(first(Col("id"))));
// # two arguments
var add = VectorUdf<Int32Array, StringArray, StringArray>((a, b) => new StringArray.Builder().Append(b.GetString(0) + a.GetValue(0)).Build());
Job.Print(Job.Of("1").Select(add(Col("x"), Lit("n"))));
// # chained
var next = VectorUdf<Int32Array, Int32Array>(x => new Int32Array.Builder().Append(x.GetValue(0).Value + 1).Build());
Job.Print(Job.Of("1").Select(next(next(Col("x")))));
// # chained with a row UDF
var next = VectorUdf<Int64Array, Int64Array>(x => new Int64Array.Builder().Append(x.GetValue(0).Value + 1).Build());
var kind = Udf<object, string>(x => x.GetType().Name);
Job.Print(Job.Of("1").Select(kind(next(Udf<int, long>(x => x)(Col("x"))))));
// # registered
spark.Udf().RegisterVector<Int32Array, Int32Array>("same", x => x);
Job.Of("1").SelectExpr("same(x)").Show();
// # throws
Job.Apply(VectorUdf<Int32Array, Int32Array>(x => throw new ArgumentException("No good.")), "1");
// # groups
var schema = new StructType(new[] { new StructField("columns", new StringType()), new StructField("n", new IntegerType()) });
Job.Of("1", "2", "3").WithColumn("k", Col("x") % 2).GroupBy("k")
    .Apply(schema, (RecordBatch group) => Job.Batch(
        new StringArray.Builder().Append($"{group.ColumnCount} {group.Schema.GetFieldByIndex(0).Name} {group.Schema.GetFieldByIndex(1).Name}").Build(),
        new Int32Array.Builder().Append(group.Length).Build()))
    .OrderBy("n").Show();
// # groups by an expression
var schema = new StructType(new[] { new StructField("columns", new StringType()) });
Job.Print(Job.Of("1").GroupBy((Col("x") % 2).Alias("k"))
    .Apply(schema, (RecordBatch group) => Job.Batch(
        new StringArray.Builder().Append($"{group.ColumnCount} {group.Schema.GetFieldByIndex(0).Name}").Build())));
// # a group's column by name
var schema = new StructType(new[] { new StructField("x", new IntegerType()) });
Job.Print(Job.Of("4").GroupBy("x").Apply(schema, (RecordBatch group) => Job.Batch(group.Column("x"))));
// # a group returned whole
DataFrame frame = Job.Of("1", "1", "null").WithColumn("y", Lit("a"));
Console.WriteLine(frame.GroupBy("x").Apply(frame.Schema(), (RecordBatch group) => group).Count());
// # a group with the wrong type
var schema = new StructType(new[] { new StructField("x", new LongType()) });
Job.Print(Job.Of("4").GroupBy("x").Apply(schema, (RecordBatch group) => group));
// # a group with too few columns
var schema = new StructType(new[] { new StructField("x", new IntegerType()), new StructField("y", new IntegerType()) });
Job.Of("4").GroupBy("x").Apply(schema, (RecordBatch group) => group).Show();
// # a group with too many columns
var schema = new StructType(new[] { new StructField("x", new IntegerType()) });
Job.Print(Job.Of("4").WithColumn("y", Lit(1)).GroupBy("x").Apply(schema, (RecordBatch group) => group));
// # a group that throws
var schema = new StructType(new[] { new StructField("x", new IntegerType()) });
Job.Of("4").GroupBy("x").Apply(schema, (RecordBatch group) => throw new ArgumentException("No good.")).Show();
// # a counter across groups
int calls = 0;
var schema = new StructType(new[] { new StructField("n", new IntegerType()) });
Job.Print(Job.Of("4").GroupBy("x").Apply(schema, (RecordBatch group) => Job.Batch(new Int32Array.Builder().Append(++calls).Build())));
Console.WriteLine(calls);
// # throws in a later batch
var check = VectorUdf<Int64Array, Int64Array>(x => x.GetValue(0) == 0 ? x : throw new ArgumentException("No good."));
spark.Range(0, 15000, 1, 1).Select(check(Col("id")).Alias("x")).Agg(Sum("x")).Show();
// # an unmarked capture
var point = new Point();
Job.Apply(VectorUdf<Int32Array, Int32Array>(x => point == null ? null : x), "1");
class Point { public int X = 4; }
// # groups by a column and an expression
var schema = new StructType(new[] { new StructField("columns", new StringType()) });
Job.Print(Job.Of("1").WithColumn("y", Lit(2)).GroupBy(Col("y"), (Col("x") % 2).Alias("k"))
    .Apply(schema, (RecordBatch group) => Job.Batch(new StringArray.Builder()
        .Append(string.Join("; ", Enumerable.Range(0, group.ColumnCount).Select(i => group.Schema.GetFieldByIndex(i).Name))).Build())));
