static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

IList<int> list = new List<int> { 1, 2 };
IList<int> array = new[] { 3, 4 };
IReadOnlyList<object> covariant = new List<string> { "s" };
IDictionary<string, int> map = new Dictionary<string, int>();
list.Add(array[1]);
array[0] = 9;
map["k"] = list.Count + array.Count + covariant.Count;
IReadOnlyDictionary<string, int> view = (Dictionary<string, int>)map;
Console.WriteLine($"{view["k"]} {list.Contains(4)} {array.IndexOf(9)} {covariant[0]} {((ICollection)list).Count}");
Show(() => { array.Add(1); return 0; });
Show(() => { ((IList<int>)new List<int>().AsReadOnly()).Add(1); return 0; });
