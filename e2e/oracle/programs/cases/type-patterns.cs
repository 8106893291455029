static string Describe(object value)
{
    switch (value)
    {
        case null: return "null";
        case int n when n < 0: return "negative";
        case int n: return "int " + (n + 1);
        case long or short: return "other integer";
        case double d: return "double " + d;
        case string { Length: 0 }: return "empty";
        case string s: return "string " + s;
        case int[] array: return "array " + array.Length;
        case IEnumerable<string> texts: return "texts " + texts.Count();
        case true: return "yes";
        default: return value.GetType().Name;
    }
}
foreach (var value in new object[] { null, -1, 1, 1L, 1.0, 1f, "", "s", new[] { 1 }, new List<string> { "a" }, true, false, 'c', 1m })
    Console.WriteLine(Describe(value));
object five = 5;
if (five is not int number) return;
Console.WriteLine($"{number} {five is 5} {five is 5L} {five is > 4} {five is IComparable} {five is not null}");
