static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

Node chain = new Node { Name = "a", Next = new Node() };
Console.WriteLine(chain?.Next?.Name?.Length ?? -1);
Console.WriteLine(chain.Next.Next?.Next.Name.ToUpper() ?? "end");
int[] numbers = null;
Console.WriteLine($"[{numbers?[0]}] [{numbers?.Length}] {numbers?.Length > 0}");
numbers ??= new[] { 4 };
numbers ??= new[] { 5 };
Console.WriteLine(numbers?[0] + 1);
chain.Next.Name ??= "b";
chain.Next.Next?.Print();
chain.Next?.Print();
Action callback = null;
callback?.Invoke();
Show(() => chain.Next.Next ?? throw new InvalidOperationException("no third"));
Console.WriteLine(chain!.Name!.Length);

class Node
{
    public string Name;
    public Node Next;
    public void Print() => Console.WriteLine(Name);
}
