static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

foreach (var text in new[] { "2024-03-15", "2024-3-5 7:08", "2024-03-15T14:30:00.1234567", "2024-03-15T14:30:00Z", "2024-03-15 14:30:00+02:00", "2024/03/15", "2024-03", "03/15/2024", "3/5/49 2:30 PM", "12-31-1999 12:00 AM", "March 15, 2024", "15 Mar 2024", "15-Mar-2024", "march 2024", "Fri, 15 Mar 2024 14:30:00 GMT", "Monday, March 15, 2024", "15/03/2024", "2023-02-29", "2024-03-15 25:00", "20240315", "5", "", "n/a", "not a date", null })
    Show(() => DateTime.Parse(text).ToString("o"));
foreach (var (text, format) in new[] { ("20240315", "yyyyMMdd"), ("15/03/2024 07:05", "dd/MM/yyyy HH:mm"), ("5.3.24", "d.M.yy"), ("15 MAR 2024 1:02 pm", "dd MMM yyyy h:mm tt"), ("2024-03-15T10:00:00Z", "yyyy-MM-ddTHH:mm:ssZ"), ("2024-03-15T10:00:00.0000000+01:00", "o"), ("2024-03-15 10:00:00Z", "u"), ("Fri, 15 Mar 2024 14:30:00 GMT", "r"), ("2024-3-15", "yyyy-MM-dd"), ("2024-02-30", "yyyy-MM-dd"), ("2024-13-01", "yyyy-MM-dd"), ("2024-03-15 ", "yyyy-MM-dd"), ("2024-03-15 24", "yyyy-MM-dd HH") })
    Show(() => DateTime.ParseExact(text, format, CultureInfo.InvariantCulture).ToString("o"));
Console.WriteLine(DateTime.TryParse("nope", out var failed) + " " + failed);
Console.WriteLine(DateTime.TryParseExact("03/2024", new[] { "yyyy", "MM/yyyy" }, null, DateTimeStyles.None, out var found) + " " + found);
foreach (var style in new[] { DateTimeStyles.AdjustToUniversal, DateTimeStyles.AssumeUniversal, DateTimeStyles.RoundtripKind, DateTimeStyles.AssumeLocal | DateTimeStyles.AdjustToUniversal })
    Console.WriteLine(DateTime.Parse("2024-03-15T01:00Z", null, style).Kind + " " + DateTime.Parse("2024-03-15", null, style).Kind);
