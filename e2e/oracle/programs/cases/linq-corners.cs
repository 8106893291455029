static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

var calls = 0;
var doubled = new[] { 1, 2, 3 }.Select(n => { calls++; return n * 2; });
Console.WriteLine($"{doubled.Count()} {calls} {doubled.Last()} {calls} {doubled.ElementAt(1)} {calls} {doubled.Skip(2).First()} {calls} {doubled.Any()} {calls}");
Print(new[] { 2.5, double.NaN, -1 }.OrderBy(n => n));
Console.WriteLine(new[] { 2.5, double.NaN }.Max() + " " + new[] { 2.5, double.NaN }.Min() + " " + new[] { 0.1f, 0.2f, 0.3f }.Sum() + " " + new[] { 'a', 'c' }.Max() + " " + new[] { 'a', 'c' }.Sum(c => c));
Print(new[] { "b", null, "a", null }.GroupBy(text => text).OrderBy(group => group.Key).Select(group => group.Key + group.Count()));
Print(new[] { true, false, true }.OrderBy(flag => flag).Zip(new[] { 1, 2 }));
Print(new[] { (2, "b"), (1, "z"), (2, "a") }.Order());
Print(new int[0].DefaultIfEmpty().Concat(new[] { 1, 2, 3, 4 }.TakeLast(2)).SkipLast(1));
Show(() => new[] { 1 }.Cast<long>().First());
Show(() => new[] { new object(), new object() }.OrderBy(item => item).ToList());
Console.WriteLine(new[] { 1 }.Select(n => n) is IList<int> ? "list" : "lazy");
Print(new[] { "header", "1", "2", "footer" }.Select(int.Parse).Skip(1).Take(2));
