static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

object a = 1, b = 1, wide = 1L;
Console.WriteLine($"{a == b} {a.Equals(b)} {a.Equals(wide)} {Equals(a, b)} {1L.Equals(1)} {1.Equals(1L)}");
Show(() => (long)a);
Show(() => (long)(int)a);
Show(() => (string)a);
Show(() => (int)(object)"1");
Show(() => (double?)a);
IComparable comparable = 2.5;
Console.WriteLine(comparable.CompareTo(3.0) + " " + ((IFormattable)a).ToString("D3", null));
Print(new object[] { 1, 2L, 3.0, 4f, 'c', true, 5m, (byte)6, "s" }.Select(item => item + ":" + item.GetType().Name));
