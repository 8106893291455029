static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

var set = new HashSet<int> { 3, 1, 2 };
Console.WriteLine($"{set.Add(3)} {set.Add(4)} {set.Remove(1)} {set.Contains(2)} {set.Count}");
set.Add(9);
Print(set);
set.UnionWith(new[] { 5, 2 });
set.ExceptWith(new[] { 3 });
set.IntersectWith(Enumerable.Range(0, 6));
Print(set);
Console.WriteLine($"{set.IsSubsetOf(Enumerable.Range(0, 9))} {set.SetEquals(new[] { 5, 4, 2, 2 })} {set.Overlaps(new[] { 7 })}");
var sorted = new SortedSet<string> { "b", "A", "a", "B" };
Console.WriteLine(string.Concat(sorted) + sorted.Min + sorted.Max);
Console.WriteLine(new HashSet<string> { null, null, "" }.Count + " " + new HashSet<double> { 0.0, -0.0, double.NaN, double.NaN }.Count);
