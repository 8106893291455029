static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

foreach (var format in new[] { "F0", "F2", "N", "N0", "E3", "e0", "G3", "G17", "R", "P0", "C", "0", "0.00", "#.##", "#,##0.0", "000.0", "0.0%", "0.00e+00", "0;(0);zero", "#,,M", "'#'0" })
    Console.WriteLine(format + ": " + string.Join(" | ", new[] { 0, 0.5, 2.5, -0.004, 1.005, 1234.5678, -9876543.21 }.Select(value => value.ToString(format))));
foreach (var format in new[] { "D", "D8", "X", "x4", "B", "N1", "G2", "00-00", "(###) ###" })
    Console.WriteLine(format + ": " + 255.ToString(format) + " | " + (-123456).ToString(format) + " | " + 5000000000.ToString(format));
Show(() => 1.5.ToString("D"));
var us = new CultureInfo("en-US");
Console.WriteLine((-1234.5).ToString("C", us) + " " + 0.5.ToString("P", us) + " " + 1234.5.ToString("N", us));
