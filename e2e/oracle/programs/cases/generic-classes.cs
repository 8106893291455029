var stack = new Pile<string>();
stack.Push("a").Push("b").Push("c");
Console.WriteLine(stack.Pop() + stack.Count);
Console.WriteLine(new Pile<int>().Pop() + " " + (new Pile<string>().Pop() == null));
Console.WriteLine(stack.GetType().Name + " " + stack + " " + new Pair<int, List<double>>());
var pair = new Pair<char, bool> { First = 'x', Second = true };
Console.WriteLine(pair.Swap().Describe());

class Pile<T>
{
    private T[] _items = new T[1];
    public int Count { get; private set; }
    public Pile<T> Push(T item)
    {
        if (Count == _items.Length) Array.Resize(ref _items, Count * 2);
        _items[Count++] = item;
        return this;
    }
    public T Pop() => Count == 0 ? default : _items[--Count];
}
class Pair<A, B>
{
    public A First;
    public B Second;
    public Pair<B, A> Swap() => new() { First = Second, Second = First };
    public string Describe() => $"{First}:{typeof(A).Name} " + Second + ":" + Second.GetType().Name;
}
