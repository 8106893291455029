static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

static string Grade(int score) => score switch { < 0 or > 100 => "invalid", >= 90 => "A", >= 70 and < 90 => "B", 0 => "none", _ => "C" };
Print(new[] { -1, 95, 70, 0, 12 }.Select(Grade));
static string Fizz(int n) => (n % 3, n % 5) switch { (0, 0) => "FizzBuzz", (0, _) => "Fizz", (_, 0) => "Buzz", _ => n.ToString() };
Print(Enumerable.Range(9, 7).Select(Fizz));
var factor = "kg" switch { "g" => 1, "kg" => 1000.5, _ => throw new NotSupportedException() };
Console.WriteLine(factor);
Show(() => factor switch { < 0 => "negative" });
