// # column types
DataFrame one = Job.Of("1");
Column[] columns = {
    Udf<string>(() => "a")(), Udf<byte[]>(() => null)(), Udf<bool>(() => true)(), Udf<decimal>(() => 1m)(),
    Udf<double>(() => 1)(), Udf<float>(() => 1)(), Udf<byte>(() => 1)(), Udf<short>(() => 1)(), Udf<int>(() => 1)(),
    Udf<long>(() => 1)(), Udf<int[]>(() => null)(), Udf<List<string>>(() => null)(),
    Udf<Dictionary<string, double>>(() => null)(), Udf<IEnumerable<IDictionary<int, string[]>>>(() => null)(),
};
one.Select(columns.Select((column, index) => column.Alias($"c{index}")).ToArray()).PrintSchema();
// # null text
Job.Apply(Udf<int, string>(x => x == 1 ? null : "é日😀"), "1", "2");
// # bytes
Job.Apply(Udf<int, byte[]>(x => new byte[] { 104, 105 }), "1");
// # a byte above 127
Job.Apply(Udf<int, byte>(x => (byte)x), "7", "200");
// # short
Job.Apply(Udf<int, short>(x => (short)x), "-7", "32767");
// # long
Job.Apply(Udf<int, long>(x => x == 0 ? long.MinValue : x == 1 ? long.MaxValue : x), "0", "1", "2");
// # float
Job.Apply(Udf<int, float>(x => x / 10f), "1", "10");
// # double
Job.Apply(Udf<int, double>(x => x == 9 ? double.NaN : 1.0 / x), "0", "3", "9");
// # decimal
Job.Apply(Udf<int, decimal>(x => 2m / x), "1", "3", "-8");
// # decimal too large for its column
Job.Apply(Udf<int, decimal>(x => decimal.MaxValue), "1");
// # date
Job.Apply(Udf<int, Date>(x => x == 0 ? null : new Date(x, 2, 3)), "2020", "1960", "0");
// # timestamp
Job.Apply(Udf<int, Timestamp>(x => new Timestamp(x, 2, 3, 4, 5, 6, 7)), "2020", "1960");
// # array of dates
Job.Apply(Udf<int, Date[]>(x => new[] { new Date(2020, 2, 3) }), "1");
// # array of int
Job.Apply(Udf<int, int[]>(x => x == 0 ? null : Enumerable.Range(1, x - 1).ToArray()), "3", "1", "0");
// # array of long
Job.Apply(Udf<int, long[]>(x => new[] { 1L, 5000000000L }), "1");
// # array of short
Job.Apply(Udf<int, short[]>(x => new short[] { 1, -2 }), "1");
// # array of double
Job.Apply(Udf<int, double[]>(x => new[] { 1.5, 2 }), "1");
// # array of float
Job.Apply(Udf<int, float[]>(x => new[] { 1.5f, 2 }), "1");
// # array of bool
Job.Apply(Udf<int, bool[]>(x => new[] { true, false }), "1");
// # array of decimal
Job.Apply(Udf<int, decimal[]>(x => new[] { 1.5m }), "1");
// # array of text
Job.Apply(Udf<int, string[]>(x => new[] { "a", null, "a" }), "1");
// # list of bytes
Job.Apply(Udf<int, List<byte>>(x => new List<byte> { 1, 200 }), "1");
// # nested arrays
Job.Apply(Udf<int, int[][]>(x => new[] { new[] { 1 }, null, new int[0] }), "1");
// # lazy sequence
Job.Apply(Udf<int, IEnumerable<int>>(x => Enumerable.Range(0, x).Select(n => n * n)), "3");
// # set
Job.Apply(Udf<int, HashSet<int>>(x => new HashSet<int> { x }), "1");
// # set as a sequence
Job.Apply(Udf<int, IEnumerable<string>>(x => new HashSet<string> { "a" }), "1");
// # queue
Job.Apply(Udf<int, Queue<int>>(x => new Queue<int>(new[] { 1, 2 })), "1");
// # dictionary
Job.Apply(Udf<int, Dictionary<string, int[]>>(x => new Dictionary<string, int[]> { ["a"] = new[] { x } }), "1");
// # order of a dictionary's text keys
Job.Apply(Udf<int, Dictionary<string, int>>(x => new Dictionary<string, int> { ["upper"] = 1, ["lower"] = 2, ["a"] = 3 }), "1");
// # order of a larger dictionary's keys
Job.Apply(Udf<int, Dictionary<string, int>>(x => "the quick brown fox jumps over a lazy dog".Split(' ').ToDictionary(w => w, w => w.Length)), "1");
// # order of a dictionary's number keys
Job.Apply(Udf<int, Dictionary<int, int>>(x => Enumerable.Range(0, x).ToDictionary(n => 40 - 7 * n, n => n)), "3", "7");
// # one list for every row
var seen = new List<int>();
Job.Apply(Udf<int, List<int>>(x => { seen.Add(x); return seen; }), "1", "2", "3");
// # ArrayList
Udf<int, ArrayList>(x => null);
// # Hashtable
Udf<int, Hashtable>(x => null);
// # nullable int
Udf<int, int?>(x => null);
// # DateTime
Udf<int, DateTime>(x => DateTime.MinValue);
// # char
Udf<int, char>(x => 'a');
// # object
Udf<int, object>(x => x);
// # array of objects
Udf<int, object[]>(x => null);
// # own class
Udf<int, Point>(x => null);
class Point { }
// # Row without a schema
Udf<Row, Row>(x => x);
// # struct
var schema = new StructType(new[] { new StructField("n", new LongType()), new StructField("s", new StringType()) });
Job.Apply(Udf<int>(x => x == 0 ? null : new GenericRow(new object[] { x, "a" }), schema), "1", "2");
// # null struct
var schema = new StructType(new[] { new StructField("n", new IntegerType()) });
Job.Apply(Udf<int>(x => null, schema), "1");
// # struct with wrong types
DataType[] types = { new IntegerType(), new DoubleType(), new StringType(), new StringType(), new StringType(), new BooleanType(), new IntegerType(), new LongType() };
var schema = new StructType(types.Select((type, index) => new StructField($"c{index}", type)));
Job.Apply(Udf<int>(x => new GenericRow(new object[] { "1", 1, 1, 1.5, true, 1, 5000000000L, 1.0 }), schema), "1");
// # struct with too few values
var schema = new StructType(new[] { new StructField("a", new IntegerType()), new StructField("b", new IntegerType()) });
Job.Apply(Udf<int>(x => new GenericRow(new object[] { x }), schema), "1");
// # nested struct
var inner = new StructType(new[] { new StructField("n", new IntegerType()) });
var schema = new StructType(new[] { new StructField("a", inner), new StructField("b", new ArrayType(new StringType())) });
Job.Apply(Udf<int>(x => new GenericRow(new object[] { new GenericRow(new object[] { x }), new[] { "p" } }), schema), "1");
// # the argument's own row
var schema = new StructType(new[] { new StructField("a", new IntegerType()) });
Job.Apply(Udf<Row>(x => x, schema), "struct(1 as a)");
// # struct with a DateTime
var schema = new StructType(new[] { new StructField("a", new TimestampType()), new StructField("b", new DateType()) });
Job.Apply(Udf<int>(x => new GenericRow(new object[] { new DateTime(2020, 1, 2), new DateTime(2020, 1, 2) }), schema), "1");
// # collected types
string[] values = {
    "1L", "5000000000L", "cast(1 as smallint)", "cast(1.5 as float)", "1.50", "cast('2020-01-02' as date)",
    "cast('2020-01-02 03:04:05' as timestamp)", "struct(1L as a)", "cast('a' as binary)",
};
foreach (object value in Job.Of("1").SelectExpr(values).First().Values) Console.WriteLine($"{value.GetType().Name} {value}");
// # collected collections
Row row = Job.Of("1").SelectExpr("array(1L)", "map('a', 1)", "array(struct(1 as a))").First();
foreach (object value in row.Values) Console.WriteLine(value.GetType().Name);
Console.WriteLine(row.GetAs<Row[]>(2)[0]);
// # collected long
Console.WriteLine(Job.Of("1L").First().GetAs<long>(0));
// # collected null
Console.WriteLine(Job.Of("cast(null as int)").First().GetAs<int>(0));
// # collected column of no type
Console.WriteLine(Job.Of("null").First().Size());
// # list of long
Job.Apply(Udf<int, List<long>>(x => new List<long> { 1L, 5000000000L }), "1");
// # array of long, inside a list
Job.Apply(Udf<int, List<long[]>>(x => new List<long[]> { new[] { -1L, 2147483648L } }), "1");
// # list of decimal
Job.Apply(Udf<int, List<decimal>>(x => new List<decimal> { 1.5m }), "1");
// # list of dates
Job.Apply(Udf<int, List<Date>>(x => new List<Date> { new Date(2020, 2, 3) }), "1");
// # order of other keys
Job.Apply(Udf<int, Dictionary<long, int>>(x => Enumerable.Range(0, x).ToDictionary(n => 3000000007L * (n - 4), n => n)), "2", "6", "12", "13");
Job.Apply(Udf<int, Dictionary<double, int>>(x => Enumerable.Range(0, x).ToDictionary(n => n * 0.3, n => n)), "5");
Job.Apply(Udf<int, Dictionary<bool, int>>(x => new Dictionary<bool, int> { [true] = 1, [false] = 0 }), "1");
Job.Apply(Udf<int, Dictionary<string, int>>(x => Enumerable.Range(0, x).ToDictionary(n => $"é{n * n}", n => n)), "1", "2", "3", "4", "6", "12", "25");
// # one list for many rows
var seen = new List<int>();
var all = Udf<int, List<int>>(x => { seen.Add(x); return seen; });
Job.Print(spark.Range(0, 250, 1, 1).Select(Size(all(Col("id"))).Alias("x")).Distinct().OrderBy("x"));
// # a sequence that throws late
Job.Apply(Udf<int, IEnumerable<int>>(x => Enumerable.Range(0, 2).Select(n => x / n)), "1");
// # half a surrogate pair
Job.Apply(Udf<string, string>(x => x.Substring(0, 1) + "a"), "'😀'");
// # dictionary with a null value
Job.Apply(Udf<int, Dictionary<string, string>>(x => new Dictionary<string, string> { ["a"] = null }), "1");
// # sorted dictionary
Job.Apply(Udf<int, SortedDictionary<string, int>>(x => new SortedDictionary<string, int> { ["b"] = 1, ["q"] = 2, ["a"] = 3 }), "1");
// # text as a sequence of characters
Udf<int, IEnumerable<char>>(x => "a");
// # array of bytes as a sequence
Job.Apply(Udf<int, IEnumerable<byte>>(x => new byte[] { 1, 2 }), "1");
// # a timestamp with ticks
Job.Apply(Udf<int, Timestamp>(x => new Timestamp(new DateTime(2020, 1, 2, 3, 4, 5, DateTimeKind.Utc).AddTicks(1234567))), "1");
// # a date with a time
Job.Apply(Udf<int, Date>(x => new Date(new DateTime(x, 1, 2, 23, 0, 0))), "2020", "1960");
// # struct with other values as text
var schema = new StructType(Enumerable.Range(0, 5).Select(index => new StructField($"c{index}", new StringType())));
Job.Apply(Udf<int>(x => new GenericRow(new object[] { 1.50m, 'c', 5000000000L, 1e20, 0.1f }), schema), "1");
