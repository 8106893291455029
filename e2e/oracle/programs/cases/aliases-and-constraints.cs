using Pair = (int A, string B);
using Names = System.Collections.Generic.List<string>;

static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

Pair p = (1, "b"); Names names = ["x"]; Console.WriteLine(p.B + names[0] + nameof(Util.Max) + nameof(p.A));
Console.WriteLine(Util.Max(1, 2) + Util.Max("a", "b") + Util.OrNull(0) + Util.OrNull(3) + Util.Make<Thing>().N + Util.Make<int>() + Util.Make<List<int>>().Count + Util.Name(DayOfWeek.Monday));
Console.WriteLine(Util.Count() + "" + Util.Count(null, null) + Util.Count(new object[] { 1, 2, 3 }) + Util.Count(new[] { "a", "b" }) + Util.Count(new[] { 1, 2 }));
Func<string, int> toInt = int.Parse; Func<string, double> toDouble = double.Parse; Console.WriteLine(toInt("1") + toDouble("1.5"));
var d = new Dictionary<string, List<int>> { ["a"] = new() { 1 } }; d["a"][0]++; (d["b"] = []).Add(4); Console.WriteLine(d["a"][0] + d["b"][^1]);
int i = 0; int[] xs = [0, 0, 0]; xs[i++] = xs[i++] + i; xs[^1] += 5; Print(xs);
string s = null; Console.WriteLine(s?.Length.ToString() ?? "none"); Console.WriteLine((s?.Length).HasValue); Console.WriteLine(s?[0] is null); s?.Trim();
char c = 'a'; c++; c += (char)1; byte b = 250; b += 10; b >>= 1; Console.WriteLine(c + "" + b);
decimal m = 1; m /= 3; m++; Console.WriteLine(-m + " " + (m > 1) + (decimal)1.5f + (int)m + Math.Round(m, 2));
object o = 5L; Console.WriteLine(o is 5 or 5L and > 4L ? "y" : "n"); Console.WriteLine(o switch { int => "i", long n when n % 2 == 1 => "odd", _ => "?" });
static class Util { public static T Max<T>(T a, T b) where T : IComparable<T> => a.CompareTo(b) > 0 ? a : b; public static T? OrNull<T>(T v) where T : struct => v.Equals(default(T)) ? null : v; public static T Make<T>() where T : new() => new T(); public static string Name<T>(T v) where T : Enum => v.ToString(); public static int Count(params object[] items) => items.Length; }
class Thing { public int N = 7; }
