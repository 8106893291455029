static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

var numbers = new List<int> { 4, 7, 2 };
Console.WriteLine($"{numbers.Sum()} {numbers.Average()} {numbers.Min()} {numbers.Max(n => -n)} {numbers.Sum(n => n / 2.0)} {numbers.Sum(n => (long)n << 32)}");
Console.WriteLine($"{numbers.Aggregate((a, b) => a * b)} {numbers.Aggregate("", (text, n) => n + text)} {numbers.MaxBy(n => n % 4)} {numbers.Average(n => (decimal)n)}");
int?[] gaps = { 1, null, 4 };
Console.WriteLine($"{gaps.Sum()} {gaps.Average()} {gaps.Min()} [{new int?[0].Max()}] {new[] { "b", "a" }.Min()}");
var empty = new int[0];
Show(() => empty.Sum());
Show(() => empty.Max());
Show(() => empty.Average());
Show(() => empty.First());
Show(() => empty.FirstOrDefault());
Show(() => numbers.First(n => n > 9));
Show(() => numbers.Single());
Show(() => numbers.SingleOrDefault(n => n > 3));
Show(() => numbers.ElementAt(5));
Show(() => new[] { int.MaxValue, 1 }.Sum());
