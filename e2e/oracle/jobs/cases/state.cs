// # a later assignment
string word = "early";
var say = Udf<int, string>(x => word);
word = "late";
Job.Apply(say, "1");
// # a later change to a list
var words = new List<string> { "a" };
var count = Udf<int, int>(x => words.Count);
words.Add("b");
Job.Apply(count, "1");
// # a counter in each task
int calls = 0;
var count = Udf<int, int>(x => ++calls);
DataFrame counted = spark.Range(0, 6, 1, 3).Select(count(Col("id")));
Job.Print(counted);
Job.Print(counted);
Console.WriteLine(calls);
// # a counter shared by two UDFs
int calls = 0;
var up = Udf<int, int>(x => ++calls);
var read = Udf<int, int>(x => calls);
Job.Of("1", "2").Select(up(Col("x")).Alias("a"), read(Col("x")).Alias("b")).Show();
// # a counter in one UDF used twice
int calls = 0;
var up = Udf<int, int>(x => ++calls);
Job.Of("1", "2").Select(up(Col("x")).Alias("a"), up(Col("x") + 1).Alias("b"), up(Col("x")).Alias("c")).Show();
// # a counter that is filtered on
int calls = 0;
var up = Udf<int, int>(x => ++calls);
Job.Of("1", "2", "3").WithColumn("n", up(Col("x"))).Filter(Col("n") > 1).Show();
// # a static set on the driver
Settings.Name = "driver";
Job.Apply(Udf<int, string>(x => Settings.Name), "1");
static class Settings { public static string Name = "initial"; }
// # a static without an initializer
Settings.Names = new List<string>();
Job.Apply(Udf<int, int>(x => Settings.Names.Count), "1");
static class Settings { public static List<string> Names; }
// # a static written on the worker
Job.Apply(Udf<int, int>(x => ++Settings.Calls), "1", "2");
Console.WriteLine(Settings.Calls);
static class Settings { public static int Calls; }
// # a static constructor that throws
Job.Apply(Udf<int, int>(x => Settings.Limit), "1");
static class Settings { public static int Limit; static Settings() => throw new InvalidOperationException("No file."); }
// # this as the target
Job.Apply(new Greeter().Make(), "'a'");
class Greeter { string word = "hi "; public Func<Column, Column> Make() => Udf<string, string>(x => word + x); }
// # this beside a local
Job.Apply(new Greeter().Make("!"), "'a'");
class Greeter { string word = "hi "; public Func<Column, Column> Make(string mark) => Udf<string, string>(x => word + x + mark); }
// # marked this beside a local
Job.Apply(new Greeter().Make("!"), "'a'");
[Serializable] public class Greeter { string word = "hi "; public Func<Column, Column> Make(string mark) => Udf<string, string>(x => word + x + mark); }
// # a target with a const
Job.Apply(Udf<string, string>(new Greeter().Greet), "'a'");
class Greeter { const string Word = "hi "; public string Greet(string x) => Word + x; }
// # a target with a field of its own type
Job.Apply(Udf<string, string>(new Link { Word = "hi " }.Greet), "'a'");
class Link { public Link Next; public string Word; public string Greet(string x) => Word + x; }
// # a target with a NonSerialized field
Job.Apply(Udf<string, string>(new Greeter().Greet), "'a'");
class Greeter { [NonSerialized] string word = "hi "; public string Greet(string x) => word + x; }
// # an overloaded method
Job.Apply(Udf<string, string>(Rules.Tidy), "'a'");
static class Rules { public static string Tidy(string x) => x; public static string Tidy(int x) => ""; }
// # a generic method
Job.Apply(Udf<string, string>(Rules.Same<string>), "'a'");
static class Rules { public static T Same<T>(T x) => x; }
// # a lambda in a generic method
Job.Apply(Rules.Constant("same"), "1");
static class Rules { public static Func<Column, Column> Constant<T>(T value) => Udf<int, T>(x => value); }
// # a local function
string mark = "!";
string Shout(string x) => x + mark;
Job.Apply(Udf<string, string>(Shout), "'a'");
// # an inherited method
Job.Apply(Udf<string, string>(new Loud().Greet), "'a'");
class Greeter { protected string word = "hi "; public string Greet(string x) => word + x; }
class Loud : Greeter { }
// # a parent closure
string outer = "a";
for (int i = 0; i < 1; i++)
{
    string inner = "b";
    Job.Apply(Udf<int, string>(x => outer + inner), "1");
}
// # a cached lambda
string word = "a";
for (int i = 0; i < 1; i++) Job.Apply(Udf<int, string>(x => word), "1");
// # a lambda inside the UDF
string mark = "!";
Job.Apply(Udf<string, string>(x => string.Concat(x.Select(c => c + mark))), "'ab'");
// # a delegate
Func<int, int> twice = x => x * 2;
Job.Apply(Udf<int, int>(x => twice(x)), "1");
// # an unmarked class
var point = new Point();
Job.Apply(Udf<int, int>(x => point.X), "1");
class Point { public int X = 4; }
// # a marked class
var point = new Point { X = 5 };
Job.Apply(Udf<int, int>(x => point.X), "1");
[Serializable] class Point { public int X = 4; }
// # a DataFrame as a stowaway
DataFrame frame = Job.Of("1");
Func<long> count = () => frame.Count();
int step = 1;
Job.Apply(Udf<int, int>(x => x + step), "1");
// # a collected Row
Row row = Job.Of("1").First();
Job.Apply(Udf<int, int>(x => row.Size()), "1");
// # a Date
var day = new Date(2020, 1, 2);
Job.Apply(Udf<int, int>(x => day.Year), "1");
// # a lambda in a generic class
Job.Apply(new Constant<string>().Of("same"), "1");
class Constant<T> { public Func<Column, Column> Of(T value) => Udf<int, T>(x => value); }
// # a lambda that captures nothing, in a generic method
Job.Apply(Rules.Identity<string>(), "'a'");
static class Rules { public static Func<Column, Column> Identity<T>() => Udf<T, T>(x => x); }
// # a lambda on this, in a generic method
Job.Apply(new Greeter().Make<string>(), "'a'");
class Greeter { string word = "hi "; public Func<Column, Column> Make<T>() => Udf<T, string>(x => word + x); }
// # a generic local function
static T Same<T>(T x) => x;
Job.Apply(Udf<string, string>(Same<string>), "'a'");
// # a method of the class library
Job.Apply(Udf<double, double>(Math.Sqrt), "4D");
// # an overloaded method of the class library
Job.Apply(Udf<double, double>(Math.Abs), "-4D");
// # a method of a string
Job.Print(Job.Of("1").Select(Udf<string>("Ab".ToUpperInvariant)()));
// # a method of a struct
Job.Apply(Udf<int, int>(new Step { Size = 2 }.Add), "1");
struct Step { public int Size; public int Add(int x) => x + Size; }
// # an extension method
Job.Apply(Udf<int, string>("ab".Times), "2");
static class Texts { public static string Times(this string text, int count) => string.Concat(Enumerable.Repeat(text, count)); }
// # an overridden method
Greeter greeter = new Loud();
Job.Apply(Udf<string, string>(greeter.Greet), "'a'");
class Greeter { public virtual string Greet(string x) => x; }
class Loud : Greeter { public override string Greet(string x) => x + "!"; }
// # a method of a dictionary
var known = new Dictionary<string, int> { ["a"] = 1 };
Job.Apply(Udf<string, bool>(known.ContainsKey), "'a'");
// # a method of a set
var known = new HashSet<string> { "a" };
Job.Apply(Udf<string, bool>(known.Contains), "'a'");
// # a delegate of a delegate
Func<int, int> twice = x => x * 2;
Job.Apply(Udf<int, int>(twice.Invoke), "1");
// # values of many kinds
(int, string) pair = (1, "a");
decimal price = 1.50m;
DateTime day = new DateTime(2020, 1, 2);
char letter = 'c';
int? nothing = null;
byte small = 200;
float ratio = 0.5f;
DayOfWeek weekday = DayOfWeek.Friday;
Job.Apply(Udf<int, string>(x => $"{pair} {price} {day:yyyy-MM-dd} {letter} [{nothing}] {small} {ratio} {weekday}"), "1");
// # a long that fits in an int
long limit = 5;
Job.Apply(Udf<int, long>(x => x + limit), "1");
