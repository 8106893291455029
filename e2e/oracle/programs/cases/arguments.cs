static string Label(string text, int width = 6, char fill = '.', bool upper = false, double? scale = null) =>
    (upper ? text.ToUpper() : text).PadRight(width, fill) + scale;
Console.WriteLine(Label("a"));
Console.WriteLine(Label("a", upper: true));
Console.WriteLine(Label(fill: '*', text: "b", scale: 2));
Console.WriteLine(Label(text: "c", 3));
static int Count(params object[] items) => items == null ? -1 : items.Length;
Console.WriteLine($"{Count()} {Count(1, "a")} {Count(null)} {Count(new[] { "a", "b", "c" })} {Count(new[] { 1, 2 })} {Count((object)null)}");
