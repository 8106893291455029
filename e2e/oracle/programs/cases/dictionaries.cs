static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

var stock = new Dictionary<string, int> { ["tea"] = 1, ["milk"] = 2, ["jam"] = 3 };
stock["tea"]++;
stock.Remove("milk");
stock.Add("rice", 4);
stock["oil"] = 5;
Print(stock);
Print(stock.Keys);
Console.WriteLine($"{stock.TryGetValue("none", out var count)} {count} {stock.TryAdd("tea", 9)} {stock.GetValueOrDefault("x", -1)} {stock.ContainsValue(5)} {stock.Values.Max()}");
foreach (KeyValuePair<string, int> entry in stock) if (entry.Value > 3) stock.Remove(entry.Key);
Console.WriteLine(stock.Count);
Show(() => stock["none"]);
Show(() => stock[null]);
Show(() => { stock.Add("tea", 0); return 0; });
Show(() => { foreach (var key in stock.Keys) stock[key + "!"] = 0; return 0; });
var blind = new Dictionary<string, long>(StringComparer.OrdinalIgnoreCase) { ["Key"] = 1 };
blind["KEY"] += 1;
Print(blind);
Print(new SortedDictionary<long, char> { [10] = 'a', [9] = 'b', [-1] = 'c' });
