static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

var queue = new Queue<int>(new[] { 1, 2 });
queue.Enqueue(3);
Console.WriteLine($"{queue.Dequeue()} {queue.Peek()} {queue.Count}");
while (queue.TryDequeue(out var next)) Console.Write(next);
Show(() => queue.Dequeue());
static bool Balanced(string text)
{
    var open = new Stack<char>();
    foreach (var c in text)
    {
        if ("([".Contains(c)) open.Push(c);
        else if (open.Count == 0 || open.Pop() != (c == ')' ? '(' : '[')) return false;
    }
    return !open.Any();
}
Console.WriteLine(Balanced("([])[]") + " " + Balanced("(]"));
Print(new Stack<int>(new[] { 1, 2, 3 }));
Show(() => new Stack<int>().Peek());
