// # what each type arrives as
var kind = Udf<object, string>(x => x == null ? "nothing" : x.GetType().Name);
string[] values = {
    "true", "cast(1 as tinyint)", "cast(1 as smallint)", "1", "1L", "2147483647L", "2147483648L", "-2147483648L",
    "-2147483649L", "cast(1.5 as float)", "1.5D", "1.50", "'a'", "cast('a' as binary)", "cast('2020-01-02' as date)",
    "cast('2020-01-02 03:04:05' as timestamp)", "array(1)", "map('a', 1)", "struct(1 as a)", "cast(null as int)",
};
Job.Print(Job.Of("1").Select(Explode(Array(values.Select(sql => kind(Expr(sql))).ToArray()))));
// # what each type holds
var text = Udf<object, string>(x => $"{x}");
string[] values = {
    "true", "cast(-1 as tinyint)", "cast(0.1 as float)", "0.1D", "1.50", "cast(-0.001 as decimal(20, 10))", "'é日😀'", "''",
    "cast('NaN' as double)", "struct(1 as a, 'b' as b)", "9223372036854775807L", "cast(12 as decimal(38, 18))",
};
Job.Print(Job.Of("1").Select(Explode(Array(values.Select(sql => text(Expr(sql))).ToArray()))));
// # a decimal with many zeros
Job.Apply(Udf<decimal, string>(x => $"{x}"), "cast(0 as decimal(20, 10))", "cast(0.00000001 as decimal(20, 10))");
// # a decimal beyond .NET's range
Job.Apply(Udf<object, string>(x => $"{x}"), "cast('123456789012345678901234567890123' as decimal(38, 0))");
// # a decimal with more digits than .NET's
Job.Apply(Udf<decimal, string>(x => $"{x}"), "cast('123456789012345.123456789012345678' as decimal(38, 18))");
// # a date
Job.Apply(Udf<Date, string>(x => $"{x} {x.Year}"), "cast('2020-01-02' as date)", "cast('1969-12-31' as date)");
// # a timestamp
Job.Apply(Udf<Timestamp, string>(x => $"{x} {x.Microsecond}"), "cast('2020-01-02 03:04:05.123456' as timestamp)");
// # a date as DateTime
Job.Apply(Udf<DateTime, string>(x => $"{x.Year}"), "cast('2020-01-02' as date)");
// # a date as int
Job.Apply(Udf<int, string>(x => $"{x}"), "cast('2020-01-02' as date)");
// # a date as string
Job.Apply(Udf<string, string>(x => x), "cast('2020-01-02' as date)");
// # a timestamp as long
Job.Apply(Udf<long, string>(x => $"{x}"), "cast('2020-01-02 03:04:05' as timestamp)");
// # a null date
Job.Apply(Udf<Date, string>(x => x == null ? "none" : "some"), "cast(null as date)");
// # bytes
Job.Apply(Udf<byte[], string>(x => string.Join("-", x)), "cast('aé' as binary)", "cast('' as binary)");
// # null into int, first
Job.Apply(Udf<int, int>(x => x + 1), "null", "1");
// # null into int, later
Job.Apply(Udf<int, int>(x => x + 1), "1", "null");
// # null into double
Job.Apply(Udf<double, double>(x => x + 1), "null", "1.5D");
// # null into bool
Job.Apply(Udf<bool, bool>(x => !x), "true", "null");
// # null into decimal
Job.Apply(Udf<decimal, string>(x => $"{x}"), "null", "1.5");
// # null into nullable int
Job.Apply(Udf<int?, string>(x => $"[{x}]"), "null", "1", "null");
// # null into nullable double
Job.Apply(Udf<double?, string>(x => $"[{x}]"), "1.5D", "null");
// # null into string
Job.Apply(Udf<string, int>(x => x.Length), "'a'", "null");
// # small long into long
Job.Apply(Udf<long, long>(x => x + 1), "1L", "5000000000L");
// # large, then small long into long
Job.Apply(Udf<long, long>(x => x + 1), "5000000000L", "1L");
// # large longs into long
Job.Apply(Udf<long, long>(x => x + 1), "5000000000L", "-5000000000L");
// # small long into nullable long
Job.Apply(Udf<long?, string>(x => $"{x}"), "1L");
// # small, then large long into int
Job.Apply(Udf<int, int>(x => x), "1L", "5000000000L");
// # large long into int
Job.Apply(Udf<int, int>(x => x), "5000000000L");
// # int into double
Job.Apply(Udf<double, double>(x => x / 2), "3");
// # double into int
Job.Apply(Udf<int, int>(x => x), "2.5D", "3.5D");
// # float into float
Job.Apply(Udf<float, float>(x => x * 2), "cast(1.5 as float)");
// # short into short
Job.Apply(Udf<short, short>(x => x), "cast(7 as smallint)");
// # decimal into double
Job.Apply(Udf<double, double>(x => x), "1.25");
// # int into string
Job.Apply(Udf<string, string>(x => x), "1");
// # text into int
Job.Apply(Udf<int, int>(x => x + 1), "'41'");
// # other text into int
Job.Apply(Udf<int, int>(x => x + 1), "'many'");
// # text into char
Job.Apply(Udf<char, string>(x => $"{x}"), "'a'");
// # int into an enum
Job.Apply(Udf<Size, string>(x => $"{x}"), "1");
enum Size { Small, Large }
// # array into an array
Job.Apply(Udf<int[], int>(x => x.Sum()), "array(1, 2)", "array(3)");
// # array with null into an array of int
Job.Apply(Udf<int[], string>(x => string.Join("+", x)), "array(1, null)");
// # array of small longs
Job.Apply(Udf<long[], long>(x => x.Sum()), "array(1L, 5000000000L)");
// # null array
Job.Apply(Udf<string[], string>(x => x == null ? "none" : $"{x.Length}"), "null", "array('a', null)");
// # nested arrays
Job.Apply(Udf<int[][], int>(x => x[1][0]), "array(array(1), array(2))");
// # array into List
Job.Apply(Udf<List<int>, int>(x => x.Count), "array(1, 2)");
// # array into IEnumerable
Job.Apply(Udf<IEnumerable<string>, int>(x => x.Count()), "array('a')");
// # array into ArrayList
Job.Apply(Udf<ArrayList, string>(x => $"{x.Count} {x[0]}"), "array('a', 'b')");
// # array of dates
Job.Apply(Udf<ArrayList, string>(x => $"{x[0].GetType().Name} {x[0]}"), "array(cast('2020-01-02' as date))");
// # array of structs
Job.Apply(Udf<Row[], string>(x => x[1].GetAs<string>("a")), "array(struct('p' as a), struct('q' as a))");
// # array of structs into ArrayList
Job.Apply(Udf<ArrayList, string>(x => x[0].GetType().Name), "array(struct('p' as a))");
// # map into Dictionary
Job.Apply(Udf<Dictionary<string, int>, int>(x => x["b"]), "map('a', 1, 'b', 2)");
// # map of arrays
Job.Apply(Udf<Dictionary<string, int[]>, int>(x => x["a"][1]), "map('a', array(1, 2))");
// # map into IDictionary
Job.Apply(Udf<IDictionary<string, int>, int>(x => x["a"]), "map('a', 1)");
// # map into Hashtable
Job.Apply(Udf<Hashtable, string>(x => $"{x["a"]}"), "map('a', 1)");
// # map with null into Dictionary
Job.Apply(Udf<Dictionary<string, int>, int>(x => x.Count), "map('a', cast(null as int))");
// # struct
Job.Apply(Udf<Row, string>(x => $"{x} {x.Size()} {x.GetAs<string>("b")} {x.Schema.SimpleString}"), "struct(1 as a, 'q' as b)");
// # null struct
Job.Apply(Udf<Row, string>(x => x == null ? "none" : "some"), "struct(1 as a)", "null");
// # struct with a small long
Job.Apply(Udf<Row, long>(x => x.GetAs<long>("a")), "struct(1L as a)");
// # struct with a small long, as object
Job.Apply(Udf<Row, string>(x => x.Get("a").GetType().Name), "struct(1L as a)");
// # struct with a date and a timestamp
Job.Apply(
    Udf<Row, string>(x => $"{x.GetAs<Date>("a")} {x.GetAs<Timestamp>("b")}"),
    "struct(cast('2020-01-02' as date) as a, cast('2020-01-02 03:04:05.000006' as timestamp) as b)");
// # struct with collections
Job.Apply(Udf<Row, string>(x => $"{x.Get("a").GetType().Name} {x.Get("b").GetType().Name}"), "struct(array(1) as a, map(1, 2) as b)");
// # struct with an array of dates
Job.Apply(Udf<Row, string>(x => $"{x.GetAs<ArrayList>("a")[0]}"), "struct(array(cast('2020-01-02' as date)) as a)");
// # nested struct
Job.Apply(Udf<Row, int>(x => x.GetAs<Row>("a").GetAs<int>("b")), "struct(struct(4 as b) as a)");
// # struct without the field
Job.Apply(Udf<Row, string>(x => x.GetAs<string>("c")), "struct('p' as a)");
// # no arguments
Job.Print(Job.Of("1", "2").Select(Udf<string>(() => "same")()));
// # ten arguments
var sum = Udf<int, int, int, int, int, int, int, int, int, string, string>((a, b, c, d, e, f, g, h, i, j) => j + (a + b + c + d + e + f + g + h + i));
Column x = Col("x");
Job.Print(Job.Of("1").Select(sum(x, x, x + 1, x, x, x, x, x, Lit(10), Lit("sum "))));
// # one column twice
Job.Print(Job.Of("3").Select(Udf<int, int, int>((a, b) => a * b)(Col("x"), Col("x"))));
// # a column of no type
Job.Apply(Udf<string, bool>(x => x == null), "null");
// # a struct with a field of no type
Job.Apply(Udf<Row, int>(x => x.Size()), "struct(null as a)");
// # the first row decides for later batches
Job.Print(spark.Range(0, 300, 1, 1)
    .Select(Udf<long, long>(x => x)(When(Col("id") < 200, Lit(5000000000L)).Otherwise(Col("id"))).Alias("x")).Agg(Min("x")));
// # each task has its own first row
Job.Print(spark.Range(0, 2, 1, 2).Select(Udf<long, long>(x => x)(When(Col("id") < 1, Lit(5000000000L)).Otherwise(Col("id")))));
// # each argument has its own first row
var add = Udf<long, long, long>((a, b) => a + b);
Job.Print(Job.Of("1L", "5000000000L").Select(add(Col("x"), Lit(5000000000L))));
// # bool into string
Job.Apply(Udf<string, string>(x => x), "true");
// # int into decimal
Job.Apply(Udf<decimal, string>(x => $"{x}"), "1");
// # a timestamp before 1970
Job.Apply(Udf<Timestamp, string>(x => $"{x}"), "cast('1969-12-31 23:59:59.999999' as timestamp)", "cast('1900-01-01 00:00:00.5' as timestamp)");
// # a date beside an array
var count = Udf<Date, int[], string>((day, items) => $"{day} {items.Length}");
Job.Print(Job.Of("cast('2020-01-02' as date)").Select(count(Col("x"), Expr("array(1, 2)"))));
// # a date beside a column of no type
var first = Udf<Date, string, string>((day, nothing) => $"{day}");
Job.Print(Job.Of("cast('2020-01-02' as date)").Select(first(Col("x"), Expr("null"))));
// # map of structs
Job.Apply(Udf<Dictionary<string, Row>, int>(x => x["a"].GetAs<int>(0)), "map('a', struct(4 as n))");
// # map with small long keys
Job.Apply(Udf<Dictionary<long, string>, string>(x => x[1]), "map(1L, 'a')");
// # array of timestamps
Job.Apply(Udf<Timestamp[], string>(x => $"{x[0]}"), "array(cast('2020-01-02 03:04:05' as timestamp))");
// # array of floats
Job.Apply(Udf<float[], float>(x => x[0]), "array(cast(1.5 as float))");
