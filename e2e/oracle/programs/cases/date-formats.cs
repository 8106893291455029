static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

var date = new DateTime(2009, 6, 5, 0, 7, 3, 450, DateTimeKind.Utc);
var us = CultureInfo.GetCultureInfo("en-US");
foreach (var letter in "dDfFgGmMoOrRstTuUyY") Console.WriteLine($"{letter}: {date.ToString(letter.ToString())} | {date.ToString(letter.ToString(), us)}");
foreach (var format in new[] { "yyyy-MM-dd HH:mm:ss.fff", "y yy yyy yyyyy", "d dd ddd dddd", "M MM MMM MMMM", "h hh H t tt", "ss.FFFF|ss.F", "%d", "'at' HH\\h \"mm\"", "K z zz zzz g", "yyyyMMddTHHmmssZ", "Q", "ffffffff", "'open" })
    Show(() => date.ToString(format));
Console.WriteLine(date.Date.ToString("ss.FFF") + " " + date.ToShortDateString() + " " + date.ToLongTimeString() + " " + date.ToLocalTime().ToString("o"));
