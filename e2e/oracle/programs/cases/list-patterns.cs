static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

static string Shape(int[] items) => items switch
{
    [] => "empty",
    [var only] => "one " + only,
    [1, .., 9] => "one to nine",
    [_, > 5, .. var rest] => "rest " + rest.Length,
    _ => "other",
};
Print(new[] { new int[0], new[] { 4 }, new[] { 1, 5, 9 }, new[] { 2, 6, 7, 8 }, new[] { 2, 2 }, null }.Select(Shape));
Console.WriteLine("key=value".Split('=') is [var key, "value"] ? key : "no");
