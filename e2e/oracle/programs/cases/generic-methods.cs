static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

static T Largest<T>(params T[] items) where T : IComparable<T>
{
    T best = items[0];
    foreach (T item in items) if (item.CompareTo(best) > 0) best = item;
    return best;
}
static T Make<T>() where T : new() => new T();
static string Kind<T>(T value) => value is int ? "int" : value == null ? "null" : typeof(T).Name;
static R Apply<T, R>(T value, Func<T, R> function) => function(value);
static bool Same<T>(T a, T b) => EqualityComparer<T>.Default.Equals(a, b);
static T As<T>(object value) => (T)value;
Console.WriteLine($"{Largest(3, 9, 4)} {Largest("b", "A", "a")} {Largest(1, 2.5)} {Largest('a', 'z')}");
Console.WriteLine(Make<int>() + " " + Make<List<int>>().Count + " " + Make<StringBuilder>().Append(1));
Console.WriteLine($"{Kind(1)} {Kind(1L)} {Kind<string>(null)} {Kind(new[] { 1 })} {Kind<int?>(2)}");
Console.WriteLine(Apply("four", text => text.Length * 1.5) + " " + Same(1.0, 1.0) + Same("a", "b"));
Show(() => As<long>(1));
