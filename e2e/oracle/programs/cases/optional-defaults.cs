static string All(long wide = 1, double real = 2, decimal money = 1.50m, float single = 0.1f, DayOfWeek day = DayOfWeek.Friday, int? maybe = 4, object boxed = null, DateTime when = default, string name = nameof(All), uint top = uint.MaxValue) =>
    $"{wide << 40} {real / 4} {money} {single} {day} {maybe} [{boxed}] {when.Year} {name} {top}";
Console.WriteLine(All());
Console.WriteLine(All(maybe: null, boxed: 'c', wide: 'a'));
static string Tail(string head, int size = 2, params double[] rest) => head + size + ":" + string.Join(",", rest.Select(n => n / 2));
Console.WriteLine($"{Tail("a")} {Tail("a", 1, 3, 5L)} {Tail("a", rest: 9)} {Tail(rest: new[] { 1.0 }, head: "b")}");
Console.WriteLine(new Options(retries: 5) + " " + new Options());

record Options(string Name = "job", int Retries = 3) { public Options(long retries) : this(Retries: (int)retries) { } }
