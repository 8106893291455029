static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

var lazy = new Lazy<List<int>>(() => { Console.WriteLine("creating"); return new List<int> { 1 }; });
Console.WriteLine(lazy.IsValueCreated + " " + lazy);
lazy.Value.Add(2);
Console.WriteLine(lazy.IsValueCreated + " " + lazy.Value.Count + " " + new Lazy<int>().Value + " " + new Lazy<double>(2.5));
int attempts = 0;
var failing = new Lazy<string>(() => throw new Exception("attempt " + ++attempts));
Show(() => failing.Value);
Show(() => failing.Value);
Lazy<int> circular = null;
circular = new Lazy<int>(() => circular.Value);
Show(() => circular.Value);
