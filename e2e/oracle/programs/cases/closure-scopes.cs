static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

var all = new List<Func<string>>();
object[] things = { 1, "a", 2.5, (3, 4), null, new[] { 5, 6 } };
int at = 0;
while (at < 3 && things[at++] is var thing) all.Add(() => $"w{thing}");
for (int i = 0; things[i] is { } item && i < 2; i++) all.Add(() => $"f{item}{i}");
do { int own = at; all.Add(() => $"d{own}"); } while (int.TryParse($"{--at}", out var parsed) && Keep(() => $"p{parsed}") && at > 1);
foreach (var one in things)
{
    switch (one)
    {
        case int n when Keep(() => $"i{n}"): break;
        case string s: var loud = s.ToUpper(); all.Add(() => s + loud); break;
        case (int a, int b): all.Add(() => $"t{a + b}"); break;
    }
    all.Add(one switch { double d => () => $"x{d}", int[] and [var head, ..] => () => $"h{head}", _ => () => "_" });
    if (one is string) continue; else if (one is int big) all.Add(() => $"e{big++}{big}");
}
for (int i = 0; i < 2; i++) try { throw new Exception($"m{i}"); } catch (Exception e) when (Keep(() => e.Message)) { using var r = new Res(i); all.Add(() => $"{r.Id}{e.Message}"); }
foreach (var (k, v) in new Dictionary<int, char> { [1] = 'a', [2] = 'b' }) all.Add(() => $"{k}{v}");
for (int i = 0; i < 2; i++) foreach (var c in new[] { i }.Select(n => n + i)) all.Add(() => $"c{c}{i}");
int round = 0;
again: { int mine = round++; all.Add(() => $"g{mine}"); }
if (round < 2) goto again;
Print(all.Select(f => f()));
Console.WriteLine(new Holder(4).Sum() + " " + Holder.Shared() + " " + new Holder("12").Parsed());
bool Keep(Func<string> f) { all.Add(f); return true; }

record Res(int Id) : IDisposable { public void Dispose() { } }
class Base(Func<int> parsed) { public Func<int> Parsed = parsed; }
class Holder : Base
{
    Func<int> first = int.TryParse("7", out var seven) ? () => seven : null;
    public static Func<int> Shared { get; } = "abc" is { Length: var length } ? () => length : null;
    public Func<int> Sum;
    public Holder(int n) : base(() => n) { int twice = n * 2; Sum = () => twice + n + first(); }
    public Holder(string text) : base(int.TryParse(text, out var number) ? () => number++ : null) => Parsed();
}
