long? a = true ? 1 : null; object b = false ? 1 : "s"; byte c = a > 0 ? (byte)1 : default;
double d = a switch { 1 => 1, _ => 2.5f }; Func<int, int> f = a is null ? x => x : x => -x;
List<int> list = new() { 1 }; (long, string) t = (1, null); (int, (byte, object))? n = (1, (2, 3));
int[][] jagged = [[1], [], [.. list, 2]]; IEnumerable<object> objects = [1, "a", null];
Console.WriteLine($"{a} {b} {c} {d} {f(2)} {t} {n} {jagged[2].Length} {objects.Count()}");
string text = null; text ??= "x"; int? m = null; int sure = m ??= 4; long wide = m ?? 1L << 40;
Console.WriteLine(text + sure + wide + (text?.Length ?? 0) + (null ?? "r") + (m > 3 ? m : 0.5) + (a + m) + (a * null == null));
var natural = (int x) => x * 1.5; var group = Twice; Delegate any = () => 1; object boxed = (string s) => s.Length;
Console.WriteLine($"{natural(2)} {group(2)} {any.GetType().Name} {boxed is Func<string, int>}");
Console.WriteLine(Pick(() => 1) + Pick(() => 1.0) + Pick(() => { }) + Pick(() => throw new Exception(), 1));
Console.WriteLine(new[] { 1, 2 }.Aggregate(0L, (sum, x) => sum + x).GetType().Name + new[] { 1 }.Sum(x => x / 2.0) + new[] { "a" }.Max(s => s.Length > 0 ? (int?)null : 1));
Console.WriteLine(sizeof(long) + nameof(list.Count) + nameof(List<int>) + default(DateTime).Year + (1, "a").Equals((1, "a")) + ((1, 2L) == (1L, 2)) + (n == null) + (n != (1, (2, null))));
const string Greeting = $"{nameof(a)}b" + "c"; Console.WriteLine("abc" switch { Greeting => "const", _ => "no" });
uint u = 3; Console.WriteLine((u - 4) + " " + (u + -4) + " " + (-u).GetType().Name + " " + (u << 31) + " " + (~u) + " " + (5UL % u) + " " + ('a' + 1) + (char)('a' + 1) + (-8 >>> 28) + " " + (-8L >>> 60));
static int Twice(int x) => x * 2;
partial class Program
{
    static string Pick(Func<int> f) => "int";
    static string Pick(Func<double> f) => "double";
    static string Pick(Action f) => "action";
    static string Pick(Func<string> f, int n) => "thrown";
}
