// # read
var shared = spark.SparkContext.Broadcast(new Dictionary<string, int[]> { ["a"] = new[] { 4 } });
Job.Apply(Udf<string, int>(x => shared.Value()[x][0]), "'a'");
// # numbers
var small = spark.SparkContext.Broadcast(4);
var large = spark.SparkContext.Broadcast(4L);
var real = spark.SparkContext.Broadcast(0.5);
Job.Apply(Udf<int, string>(x => $"{small.Value()} {large.Value()} {real.Value()}"), "1");
// # null
var shared = spark.SparkContext.Broadcast<string>(null);
Job.Apply(Udf<int, bool>(x => shared.Value() == null), "1");
// # read on the driver
Console.WriteLine(spark.SparkContext.Broadcast("a").Value());
// # a later change
var words = new List<string> { "a" };
var shared = spark.SparkContext.Broadcast(words);
words.Add("b");
Job.Apply(Udf<int, int>(x => shared.Value().Count), "1");
// # a marked class
var shared = spark.SparkContext.Broadcast(new Point { X = 5 });
Job.Apply(Udf<int, int>(x => shared.Value().X), "1");
[Serializable] class Point { public int X; }
// # an unmarked class
var shared = spark.SparkContext.Broadcast(new Point { X = 5 });
Console.WriteLine("made");
Job.Apply(Udf<int, int>(x => shared.Value().X), "1");
class Point { public int X; }
// # an unmarked class as a stowaway
var shared = spark.SparkContext.Broadcast(new Point { X = 5 });
Func<int> read = () => shared.Value().X;
int step = 1;
Job.Apply(Udf<int, int>(x => x + step), "1");
class Point { public int X; }
// # in a field of a marked class
var holder = new Holder { Shared = spark.SparkContext.Broadcast("a") };
Job.Apply(Udf<int, string>(x => holder.Shared.Value()), "1");
[Serializable] class Holder { public Broadcast<string> Shared; }
// # in a list
var all = new List<Broadcast<string>> { spark.SparkContext.Broadcast("a"), spark.SparkContext.Broadcast("b") };
Job.Apply(Udf<int, string>(x => all[x].Value()), "0", "1");
// # in a static
Settings.Shared = spark.SparkContext.Broadcast("a");
Job.Apply(Udf<int, string>(x => Settings.Shared.Value()), "1");
static class Settings { public static Broadcast<string> Shared; }
// # inside a broadcast
var outer = spark.SparkContext.Broadcast(new List<Broadcast<string>> { spark.SparkContext.Broadcast("a") });
var read = Udf<int, string>(x => outer.Value()[0].Value());
Job.Apply(read, "1");
// # inside a broadcast, with a UDF made in between
var outer = spark.SparkContext.Broadcast(new List<Broadcast<string>> { spark.SparkContext.Broadcast("a") });
Udf<int, int>(x => x);
Job.Apply(Udf<int, string>(x => outer.Value()[0].Value()), "1");
// # unpersisted
var shared = spark.SparkContext.Broadcast("a");
var read = Udf<int, string>(x => shared.Value());
Job.Apply(read, "1");
shared.Unpersist(true);
Job.Apply(read, "1");
// # destroyed after the UDF is made
var shared = spark.SparkContext.Broadcast("a");
var read = Udf<int, string>(x => shared.Value());
Job.Apply(read, "1");
shared.Destroy();
Job.Of("1").Select(read(Col("x"))).Show();
// # destroyed before the UDF is made
var shared = spark.SparkContext.Broadcast("a");
shared.Destroy();
var read = Udf<int, string>(x => shared.Value());
Console.WriteLine("made");
Job.Apply(read, "1");
// # destroyed, as a stowaway
var shared = spark.SparkContext.Broadcast("a");
Job.Apply(Udf<int, string>(x => shared.Value()), "1");
shared.Destroy();
string mark = "!";
Job.Of("1").Select(Udf<int, string>(x => x + mark)(Col("x"))).Show();
// # destroyed, as a stowaway, before a shuffle
var shared = spark.SparkContext.Broadcast("a");
Func<string> read = () => shared.Value();
shared.Destroy();
int least = 0;
Job.Of("1").Filter(Udf<int, bool>(x => x > least)(Col("x"))).Repartition(2).Count();
// # destroyed, beside a UDF that captures nothing
var shared = spark.SparkContext.Broadcast("a");
Job.Apply(Udf<int, string>(x => shared.Value()), "1");
shared.Destroy();
Job.Apply(Udf<int, string>(x => $"{x}"), "1");
// # destroyed, in an unused column
var shared = spark.SparkContext.Broadcast("a");
DataFrame frame = Job.Of("1").WithColumn("y", Udf<int, string>(x => shared.Value())(Col("x")));
shared.Destroy();
Console.WriteLine(frame.Count());
// # destroyed after caching
var shared = spark.SparkContext.Broadcast("a");
DataFrame frame = Job.Of("1").Select(Udf<int, string>(x => shared.Value())(Col("x"))).Cache();
Job.Print(frame);
shared.Destroy();
Job.Print(frame);
// # destroyed twice
var shared = spark.SparkContext.Broadcast("a");
shared.Destroy();
shared.Destroy();
// # unpersisted after it is destroyed
var shared = spark.SparkContext.Broadcast("a");
shared.Destroy();
shared.Unpersist();
// # destroyed and caught
var shared = spark.SparkContext.Broadcast("a");
shared.Destroy();
try
{
    Job.Apply(Udf<int, string>(x => shared.Value()), "1");
}
catch (Exception error)
{
    Console.WriteLine($"{error.GetType().Name} {error.InnerException.Message.Contains("after it was destroyed")}");
}
try
{
    shared.Destroy();
}
catch (Exception error)
{
    Console.WriteLine($"{error.GetType().Name} {error.InnerException.Message.Contains("after it was destroyed")}");
}
// # in a vector UDF
var shared = spark.SparkContext.Broadcast("a");
Job.Apply(VectorUdf<Int32Array, StringArray>(x => new StringArray.Builder().Append(shared.Value()).Build()), "1");
// # values of many kinds
var pair = spark.SparkContext.Broadcast((1, "a"));
var price = spark.SparkContext.Broadcast(1.50m);
var set = spark.SparkContext.Broadcast(new HashSet<int> { 1 });
var bytes = spark.SparkContext.Broadcast(new byte[] { 7 });
var mixed = spark.SparkContext.Broadcast(new object[] { 1L, "b" });
Job.Apply(Udf<int, string>(x => $"{pair.Value()} {price.Value()} {set.Value().Contains(x)} {bytes.Value()[0]} {mixed.Value()[0].GetType().Name}"), "1");
// # a list of an unmarked class
var shared = spark.SparkContext.Broadcast(new List<Point> { new Point { X = 5 } });
Job.Apply(Udf<int, int>(x => shared.Value()[0].X), "1");
public class Point { public int X; }
// # collected rows
var shared = spark.SparkContext.Broadcast(Job.Of("1").Collect().ToList());
Job.Apply(Udf<int, int>(x => shared.Value().Count), "1");
// # changed by the UDF
var shared = spark.SparkContext.Broadcast(new List<int>());
Job.Apply(Udf<int, int>(x => { shared.Value().Add(x); return shared.Value().Count; }), "1", "2");
// # in a registered UDF, destroyed
var shared = spark.SparkContext.Broadcast("a");
spark.Udf().Register<int, string>("shared_text", x => shared.Value());
shared.Destroy();
Job.Of("1").SelectExpr("shared_text(x)").Show();
