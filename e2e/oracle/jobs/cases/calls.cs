// # chained
var inner = Udf<int, long>(x => x + 1);
var outer = Udf<long, string>(x => $"{x}");
Job.Print(Job.Of("1").Select(outer(inner(Col("x")))));
// # chained, with a mismatch
var inner = Udf<int, long>(x => x + 1);
var outer = Udf<int, string>(x => $"{x}");
Job.Print(Job.Of("1").Select(outer(inner(Col("x")))));
// # chained through a list
var inner = Udf<int, List<int>>(x => new List<int> { x });
var outer = Udf<List<int>, int>(x => x.Count);
Job.Print(Job.Of("1").Select(outer(inner(Col("x")))));
// # chained through a list, into an array
var inner = Udf<int, List<int>>(x => new List<int> { x });
var outer = Udf<int[], int>(x => x.Length);
Job.Print(Job.Of("1").Select(outer(inner(Col("x")))));
// # chained through a struct
var inner = Udf<int>(x => new GenericRow(new object[] { x }), new StructType(new[] { new StructField("a", new IntegerType()) }));
var outer = Udf<Row, string>(x => $"{x.Get(0)} {x.Schema == null}");
Job.Print(Job.Of("1").Select(outer(inner(Col("x")))));
// # chained into one of two arguments
var inner = Udf<int, long>(x => x + 1);
var outer = Udf<object, int, string>((x, y) => x.GetType().Name);
Job.Print(Job.Of("1").Select(outer(inner(Col("x")), Col("x"))));
// # chained across two selects
var inner = Udf<int, long>(x => x + 1);
var outer = Udf<object, string>(x => x.GetType().Name);
Job.Print(Job.Of("1").Select(inner(Col("x")).Alias("y")).Select(outer(Col("y"))));
// # chained across WithColumn, keeping both
var inner = Udf<int, long>(x => x + 1);
var outer = Udf<object, string>(x => x.GetType().Name);
Job.Of("1").WithColumn("y", inner(Col("x"))).WithColumn("z", outer(Col("y"))).Show();
// # chained around a built-in
var inner = Udf<int, long>(x => x + 1);
var outer = Udf<object, string>(x => x.GetType().Name);
Job.Print(Job.Of("1").Select(outer(inner(Col("x")) + 1)));
// # chained three deep
var next = Udf<int, int>(x => x + 1);
Job.Print(Job.Of("1").Select(next(next(next(Col("x"))))));
// # guarded by When
var length = Udf<string, int>(x => x.Length);
Job.Print(Job.Of("'a'", "null").Select(When(Col("x").IsNotNull(), length(Col("x")))));
// # guarded by an earlier filter
var length = Udf<string, int>(x => x.Length);
Job.Print(Job.Of("'a'", "null").Filter(Col("x").IsNotNull()).Filter(length(Col("x")) > 0));
// # guarded by And
var length = Udf<string, int>(x => x.Length);
Job.Print(Job.Of("'a'", "null").Filter(Col("x").IsNotNull() & length(Col("x")) > 0));
// # guarded by Or
var length = Udf<string, int>(x => x.Length);
Job.Print(Job.Of("'a'", "null").Filter(Col("x").IsNull() | length(Col("x")) > 0));
// # guarded by an earlier UDF
var present = Udf<string, bool>(x => x != null);
var length = Udf<string, int>(x => x.Length);
Job.Print(Job.Of("'a'", "null").Filter(present(Col("x"))).Filter(length(Col("x")) > 0));
// # guarded by an earlier UDF, then selected
var present = Udf<string, bool>(x => x != null);
var length = Udf<string, int>(x => x.Length);
Job.Print(Job.Of("'a'", "null").Filter(present(Col("x"))).Select(length(Col("x"))));
// # guarded by a later filter
var length = Udf<string, int>(x => x.Length);
Job.Print(Job.Of("'a'", "null").WithColumn("n", length(Col("x"))).Filter(Col("x").IsNotNull()).Select("n"));
// # unused column
var length = Udf<string, int>(x => x.Length);
Console.WriteLine(Job.Of("'a'", "null").WithColumn("n", length(Col("x"))).Count());
// # a bad row beyond the limit
var invert = Udf<int, int>(x => 10 / (x - 50));
spark.Range(0, 1000, 1, 1).Select(invert(Col("id")).Alias("y")).Show(2);
// # registered
int step = 2;
spark.Udf().Register<int, int>("advance", x => x + step);
Job.Of("1").CreateOrReplaceTempView("numbers");
spark.Sql("SELECT advance(x), ADVANCE(advance(x)) FROM numbers").Show();
Job.Of("1").Select(CallUDF("advance", Col("x"))).Show();
// # registered again
spark.Udf().Register<int, string>("version_of", x => "first");
DataFrame early = Job.Of("1").SelectExpr("version_of(x)");
spark.Udf().Register<int, string>("version_of", x => "second");
Job.Print(early);
Job.Print(Job.Of("1").SelectExpr("version_of(x)"));
// # registered, with too many arguments
spark.Udf().Register<int, int>("twice", x => x * 2);
Job.Print(Job.Of("4").SelectExpr("twice(x, 1)"));
// # registered, with too few arguments
spark.Udf().Register<int, int, int>("both", (x, y) => x + y);
Job.Print(Job.Of("4").SelectExpr("both(x)"));
// # header over two columns
var join = Udf<string, int, string>((a, b) => a + b);
Console.WriteLine(Job.Of("'a'").Select(join(Col("x"), Lit(1))).Columns()[0]);
// # header with collections and rows
var first = Udf<int?, Row, Dictionary<string, int[]>, List<string>>((a, b, c) => null);
Console.WriteLine(Job.Of("1").Select(first(Col("x"), Col("x"), Col("x"))).Columns()[0]);
// # header of a method
Console.WriteLine(Job.Of("1").Select(Udf<decimal, byte[], bool>(Rules.Fits)(Col("x"), Col("x"))).Columns()[0]);
static class Rules { public static bool Fits(decimal a, byte[] b) => true; }
// # as a key and in an aggregate
var parity = Udf<int, int>(x => x % 2);
Job.Of("1", "2", "3").GroupBy(parity(Col("x")).Alias("k")).Agg(Sum(parity(Col("x"))).Alias("n")).OrderBy("k").Show();
// # in a join's condition
var follows = Udf<int, int, bool>((a, b) => a + 1 == b);
DataFrame left = Job.Of("1", "2"), right = Job.Of("2", "5").ToDF("y");
left.Join(right, follows(left["x"], right["y"])).Show();
// # in a sort
Job.Print(Job.Of("1", "3", "2").OrderBy(Udf<int, int>(x => -x)(Col("x"))));
// # throws in Show
Job.Of("1").Select(Udf<int, int>(x => throw new InvalidOperationException("No good."))(Col("x"))).Show();
// # throws in Count
Job.Of("0").Filter(Udf<int, bool>(x => 1 / x > 0)(Col("x"))).Count();
// # throws in First
Job.Of("'a'").Select(Udf<string, int>(x => int.Parse("1") + new[] { 1 }[x.Length])(Col("x"))).First();
// # throws in IsEmpty
Job.Of("0").Filter(Udf<int, bool>(x => 1 / x > 0)(Col("x"))).IsEmpty();
// # throws its own exception, with a cause
Job.Apply(Udf<int, int>(x => throw new BadRow("Outer.", new FormatException("Inner."))), "1");
class BadRow : Exception { public BadRow(string message, Exception cause) : base(message, cause) { } }
// # throws, and the driver goes on
try
{
    Job.Apply(Udf<int, int>(x => 1 / x), "0");
}
catch (DivideByZeroException)
{
    Console.WriteLine("the UDF's own");
}
catch (Exception error)
{
    Console.WriteLine($"{error.GetType().Name} {error.InnerException.GetType().Name}");
    Console.WriteLine(error.InnerException.Message.Contains("System.DivideByZeroException"));
}
Job.Apply(Udf<int, int>(x => 1 / x), "1");
// # Collect is not enumerated
var rows = Job.Of("0").Select(Udf<int, int>(x => x + 1)(Col("x"))).Collect();
Console.WriteLine(rows.Count() + rows.Count());
// # two UDFs that throw on different rows
var late = Udf<int, int>(x => x == 2 ? throw new FormatException("Row 2.") : x);
var early = Udf<int, int>(x => x == 1 ? throw new FormatException("Row 1.") : x);
Job.Of("1", "2").Select(late(Col("x")), early(Col("x"))).Show();
// # catches a JvmException's text
try
{
    Job.Apply(Udf<int, int>(x => 1 / x), "0");
}
catch (Exception error) when (error.InnerException is JvmException cause)
{
    Console.WriteLine(cause.Message.Split(':')[0]);
}
