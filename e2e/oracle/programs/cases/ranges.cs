static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

var text = "playground";
Console.WriteLine($"{text[^1]} {text[..4]} {text[4..]} {text[1..^1]} {text[^3..]} [{text[2..2]}]");
int[] numbers = { 1, 2, 3, 4, 5 };
numbers[^2] *= 10;
Print(numbers[2..]);
Console.WriteLine(new List<int>(numbers)[^1]);
Show(() => numbers[^6]);
Show(() => numbers[3..9]);
Show(() => text[5..20]);
