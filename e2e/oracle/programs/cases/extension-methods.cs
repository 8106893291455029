Console.WriteLine("hello world".Capitalize().Truncate(8));
Console.WriteLine(((string)null).OrEmpty().Length);
Console.WriteLine(5.Times(i => i * i).EveryOther().Sum());
Console.WriteLine(Extensions.Truncate("static call", 6, "!"));
Console.WriteLine(DayOfWeek.Sunday.IsWeekend());

static class Extensions
{
    public static string Capitalize(this string text) => char.ToUpper(text[0]) + text.Substring(1);
    public static string Truncate(this string text, int length, string mark = "...") => text.Length <= length ? text : text.Substring(0, length) + mark;
    public static string OrEmpty(this string text) => text ?? "";
    public static IEnumerable<T> Times<T>(this int count, Func<int, T> make) => Enumerable.Range(0, count).Select(make);
    public static IEnumerable<T> EveryOther<T>(this IEnumerable<T> items) => items.Where((_, index) => index % 2 == 0);
    public static bool IsWeekend(this DayOfWeek day) => day is DayOfWeek.Saturday or DayOfWeek.Sunday;
}
