static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

foreach (var seed in new[] { 0, 42, -7, int.MaxValue, int.MinValue })
{
    var random = new Random(seed);
    var bytes = new byte[3];
    Console.WriteLine($"{random.Next()} {random.Next(100)} {random.Next(-5, 5)} {random.NextDouble()} {random.Next(int.MinValue, int.MaxValue)} {random.Next(3, 3)}");
    for (int i = 0; i < 100; i++) random.NextBytes(bytes);
    Print(bytes);
}
Console.WriteLine(new Random().Next(1, 7) is >= 1 and <= 6);
Show(() => new Random(1).Next(-1));
Show(() => new Random(1).Next(2, 1));
