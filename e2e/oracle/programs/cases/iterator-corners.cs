static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

static IEnumerable<int> Checked(int count)
{
    if (count < 0) throw new ArgumentException("negative");
    for (int i = 0; i < count; i++) { Console.Write($"<{i}>"); yield return i; }
    Console.Write("<end>");
}
var lazy = Checked(-1);
Show(() => lazy.Count());
Console.WriteLine(Checked(5).Take(2).Sum());
Console.WriteLine(Checked(5).Any(n => n == 1));
Console.WriteLine(Checked(2).Zip(Checked(3), (a, b) => a + b).Last());
Console.WriteLine(Checked(5).Skip(1).ElementAt(1));
Console.WriteLine(Checked(3).Take(0).Count());
static IEnumerable<Func<int>> Counters() { for (int i = 0; i < 2; i++) { int own = i * 10; yield return () => own++ + i; } }
Print(Counters().Select(counter => counter() + counter()));
Print(Counters().ToList().Select(counter => counter()));
static IEnumerable Untyped() { yield return 1; yield return 'c'; }
foreach (var item in Untyped()) Console.Write(item.GetType().Name);
static IEnumerator<long> Cursor() { using var guard = new Guard(); yield return 1; yield return 2; }
var cursor = Cursor();
Console.WriteLine($"{cursor.Current} {cursor.MoveNext()} {cursor.Current}");
cursor.Dispose();
Console.WriteLine(cursor.MoveNext());
foreach (long n in new Countdown()) Console.Write(n << 32);
foreach (int n in new[] { 1.9, -2.9 }) Console.Write(n);

class Guard : IDisposable { void IDisposable.Dispose() => Console.WriteLine("disposed"); }
class Countdown
{
    public int Current { get; private set; } = 3;
    public Countdown GetEnumerator() => this;
    public bool MoveNext() => --Current > 0;
}
