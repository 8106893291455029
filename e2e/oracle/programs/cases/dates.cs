static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

var date = new DateTime(2024, 1, 31, 14, 5, 9, 120);
Console.WriteLine(date);
Console.WriteLine($"{date.Year} {date.Month} {date.Day} {date.Hour} {date.Millisecond} {date.DayOfWeek} {date.AddDays(60).DayOfYear} {date.Kind} {date.Ticks} {date.TimeOfDay}");
Console.WriteLine($"{date.AddMonths(1):d} {date.AddMonths(1).AddYears(1):d} {date.AddHours(-14.5):s} {date.Date:o} {date + TimeSpan.FromDays(1.25)}");
Console.WriteLine($"{date - new DateTime(2000, 1, 1)} {date > DateTime.UnixEpoch} {date == date.AddTicks(0)} {DateTime.IsLeapYear(1900)} {DateTime.DaysInMonth(2024, 2)} {DateTime.MaxValue:o}");
Console.WriteLine(DateTime.UtcNow.Year > 2020);
Show(() => new DateTime(2023, 2, 29));
Show(() => new DateTime(2023, 1, 1, 24, 0, 0));
Show(() => DateTime.MinValue.AddDays(-1));
Show(() => date.AddYears(9000));
Show(() => date.AddDays(1e9));
Show(() => DateTime.DaysInMonth(2024, 13));
