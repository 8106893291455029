static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

Console.WriteLine(new Box<int>(3).Pair("a")() + " " + new Box<string>(null).Pair(2.5)() + " " + Box<char>.Name()() + " " + Box<long>.Name()());
Console.WriteLine(Outer<int>(1) + Outer("s"));
Console.WriteLine(new Box<int>(8).Group()() + Box<bool>.Of<int>()(4));
Func<int, string> f = Describe; Func<char, string> g = Describe;
Console.WriteLine(f(1) + g('c'));
Console.WriteLine(new Box<int>.Inner<string>().Both() + new Derived().Pair(1)() + new Derived().Virtual<char>());
Print(new Box<int>(2).Repeat('x'));
static string Describe<T>(T value) => typeof(T).Name + value;
static string Outer<T>(T value)
{
    int calls = 0;
    string Inner<U>(U other) { calls++; Func<string> both = () => $"{default(T)}{value}{typeof(U).Name}{other}{calls}"; return both(); }
    string Plain() => typeof(T).Name + calls;
    Func<bool, string> asDelegate = Inner;
    return Inner(1L) + asDelegate(true) + Plain();
}
class Box<T>(T value)
{
    public Func<string> Pair<U>(U other) => () => $"{value}/{other}/{typeof(T).Name}/{typeof(U).Name}";
    public static Func<string> Name() => () => typeof(T).Name;
    public Func<string> Group() => Text;
    public static Func<U, string> Of<U>() => u => typeof(T).Name + u;
    string Text() => typeof(T).Name + value;
    public virtual string Virtual<U>() => typeof(T).Name + typeof(U).Name;
    public IEnumerable<(T, U)> Repeat<U>(U other) { for (int i = 0; i < 2; i++) yield return (value, other); }
    public class Inner<V> { public string Both() => typeof(T).Name + typeof(V).Name; }
}
class Derived() : Box<double>(1.5) { public override string Virtual<U>() => "D" + base.Virtual<U>(); }
