static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

var list = new List<string> { "pear", "fig" };
list.Add("apple");
list.Insert(1, "Kiwi");
list.AddRange(new[] { "fig", "plum" });
Console.WriteLine($"{list.Remove("fig")} {list.Remove("none")} {list.IndexOf("fig")} {list.Contains("kiwi")} {list.Count} {list}");
list.Sort();
Print(list);
list.Sort((a, b) => a.Length - b.Length);
list.Reverse();
list.ForEach(Console.Write);
Console.WriteLine(list.RemoveAll(item => item.StartsWith("p")) + list.Find(item => item.Length == 3) + list.FindIndex(item => item == "?"));
Print(list.GetRange(1, 2).ConvertAll(item => item.Length));
Show(() => list[3]);
Show(() => { list.RemoveAt(-1); return 0; });
Show(() => { foreach (var item in list) list.Add(item); return 0; });
