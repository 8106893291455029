static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

var readers = new List<Func<object>>();
try { throw new Exception("caught"); } catch (Exception e) { readers.Add(() => e.Message); }
foreach (var text in new[] { "1", "2" }) if (int.TryParse(text, out var parsed)) readers.Add(() => parsed++);
foreach (object item in new object[] { 'a', 2.5 })
    switch (item) { case char c: readers.Add(() => c); break; case double d when readers.Any(_ => d > 0): int local = 4; readers.Add(() => d * local); break; }
readers.Add((object)"arm" switch { string s => () => s, _ => null });
static Func<object> Parameter(int value) { Func<object> read = () => value; value *= 2; return read; }
readers.Add(Parameter(21));
var (left, right) = (1, 2);
readers.Add(() => (left, right) = (right, left));
int shared = 0;
static void Bump(ref int target, Action between) { target++; between(); target *= 2; }
Bump(ref shared, () => shared += 10);
readers.Add(() => shared);
readers.Add(new Built(5).Read);
readers.Add(Built.Static);
Print(readers.Select(read => read()));
Print(readers.Select(read => read()));
Console.WriteLine(shared + (shared = 1) + ((Func<int>)(() => shared = 50))() + shared);

class Parent(Func<object> read) { public Func<object> Read = read; }
class Built : Parent
{
    public static Func<object> Static = int.TryParse("8", out var eight) ? () => eight++ : null;
    public Built(int seed) : base(() => seed) { seed++; }
}
