static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

var span = new TimeSpan(1, 2, 3, 4, 50);
Console.WriteLine($"{span} {-span} {span:g} {span:G} {span:hh\\:mm} {span.Days} {span.Hours} {span.Milliseconds} {span.TotalHours} {span.TotalMilliseconds}");
Console.WriteLine($"{TimeSpan.FromMinutes(90)} {TimeSpan.FromSeconds(1.2345678)} {TimeSpan.FromHours(-0.5):g} {span * 2} {span / 3} {span / TimeSpan.FromHours(1):F3} {TimeSpan.Zero < span}");
Console.WriteLine($"{TimeSpan.Parse("1.02:03")} {TimeSpan.Parse("-0:00:01.5")} {TimeSpan.Parse("3")} {TimeSpan.TryParse("soon", out _)} {TimeSpan.MinValue}");
Show(() => span.ToString("hh:mm"));
Show(() => TimeSpan.MaxValue + span);
Show(() => TimeSpan.FromDays(double.NaN));
Show(() => TimeSpan.Parse("soon"));
var watch = System.Diagnostics.Stopwatch.StartNew();
watch.Stop();
Console.WriteLine($"{watch.IsRunning} {watch.Elapsed >= TimeSpan.Zero} {watch.ElapsedMilliseconds == (long)watch.Elapsed.TotalMilliseconds}");
