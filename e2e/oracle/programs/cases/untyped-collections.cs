static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

var list = new ArrayList { 3, "two", 1.5, null };
Console.WriteLine($"{list.Add('c')} {list.Count} {list.Contains(3)} {list.Contains(3L)} {list.IndexOf("two")} {(int)list[0] + 1}");
foreach (var item in list) Console.Write(item + ";");
Print(list.OfType<string>());
Show(() => list.Cast<int>().Sum());
Show(() => { foreach (int item in list) Console.WriteLine(item); return 0; });
var table = new Hashtable { { "a", 1 }, { 2, "b" } };
table["c"] = 3.5;
Console.WriteLine($"{table["a"]} {table[2]} {table[2L] == null} {table.ContainsKey("c")} {table.Count}");
var entries = new List<string>();
foreach (DictionaryEntry entry in table) entries.Add(entry.Key + "=" + entry.Value);
entries.Sort();
Print(entries);
Show(() => { table.Add("a", 0); return 0; });
