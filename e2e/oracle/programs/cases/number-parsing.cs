static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

foreach (var text in new[] { "42", " -7 ", "+3", "4.0", "1,000", "", "abc", "2147483648", "0x1F", "1e3", null })
{
    Show(() => int.Parse(text));
    Console.WriteLine($"  {long.TryParse(text, out var whole)} {whole} {double.TryParse(text, out double real)} {real}");
}
Console.WriteLine(double.Parse(".5", CultureInfo.InvariantCulture) + " " + double.Parse("NaN") + " " + float.Parse("3.14159274"));
Console.WriteLine(int.Parse("ff", NumberStyles.HexNumber) + " " + int.Parse("(1,234)", NumberStyles.Any));
Show(() => bool.Parse(" TRUE "));
Show(() => bool.Parse("yes"));
Show(() => byte.Parse("256"));
