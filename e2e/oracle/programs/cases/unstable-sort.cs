static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

var random = new Random(3);
var items = Enumerable.Range(0, 60).Select(id => (Key: random.Next(5), Id: id)).ToList();
Print(items.OrderBy(item => item.Key).Select(item => item.Id));
items.Sort((a, b) => a.Key.CompareTo(b.Key));
Print(items.Select(item => item.Id));
Show(() => { new List<object> { new(), new() }.Sort(); return 0; });
