static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

var moment = DateTimeOffset.FromUnixTimeSeconds(1710513000);
var india = moment.ToOffset(new TimeSpan(5, 30, 0));
Console.WriteLine($"{moment} | {india} | {india:o} | {india:u} | {india:r} | {india:s} | {india:z zz K} | {india.ToOffset(TimeSpan.FromHours(-11)):g z}");
Console.WriteLine($"{india == moment} {india.Hour} {india.Offset} {india.UtcDateTime:o} {india.DateTime:o} {india.Date:o} {india.AddDays(1.5).ToUnixTimeMilliseconds()} {india - DateTime.UnixEpoch}");
Console.WriteLine(DateTimeOffset.Parse("2024-03-15T23:30:00-02:00").AddMonths(1).ToUniversalTime() + " " + DateTimeOffset.FromUnixTimeMilliseconds(-1).ToUnixTimeSeconds());
Console.WriteLine(new DateTimeOffset(2024, 1, 2, 3, 4, 5, TimeSpan.FromHours(1)).ToString(new CultureInfo("en-US")));
Show(() => DateTimeOffset.FromUnixTimeSeconds(1710513000000));
Show(() => new DateTimeOffset(DateTime.UnixEpoch, TimeSpan.FromHours(1)));
Show(() => moment.ToOffset(TimeSpan.FromHours(15)));
Show(() => moment.ToOffset(TimeSpan.FromSeconds(1)));
