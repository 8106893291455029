var tree = new Tree<string> { "m", "c", "x", "a" };
foreach (var item in tree) Console.Write(item);
Console.WriteLine(tree.Count() + tree.Last() + string.Join("/", tree));
foreach (object item in (IEnumerable)new Tree<int> { 2, 1 }) Console.WriteLine(item.GetType().Name + item);

class Tree<T> : IEnumerable<T> where T : IComparable<T>
{
    class Node { public T Value; public Node Left, Right; }
    Node _root;
    public void Add(T value) => Insert(ref _root, value);
    static void Insert(ref Node node, T value)
    {
        if (node == null) node = new Node { Value = value };
        else if (value.CompareTo(node.Value) < 0) Insert(ref node.Left, value);
        else Insert(ref node.Right, value);
    }
    static IEnumerable<T> Walk(Node node) => node == null ? Enumerable.Empty<T>() : Walk(node.Left).Append(node.Value).Concat(Walk(node.Right));
    public IEnumerator<T> GetEnumerator() { foreach (var value in Walk(_root)) yield return value; }
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
