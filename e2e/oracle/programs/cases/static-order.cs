Console.WriteLine("main");
First.Touch();
Console.WriteLine(new Second().Id + " " + new Second().Id);
Console.WriteLine(Cycle.A + " " + Other.B);
Console.WriteLine(Child.Inherited);
Console.WriteLine(Singleton.Instance.Seen + " " + Singleton.Limit);

static class First
{
    static First() => Console.WriteLine("First ready");
    public static void Touch() => Console.WriteLine("touched");
}
class Second
{
    static int s_next = 100;
    public int Id = s_next++;
    static Second() => Console.WriteLine("Second ready");
}
class Cycle { public static int A = Other.B + 1; static Cycle() { } }
class Other { public static int B = Cycle.A + 10; static Other() { } }
class Parent { public static int Inherited = 1; static Parent() => Console.WriteLine("Parent ready"); }
class Child : Parent { static Child() => Console.WriteLine("Child ready"); }
class Singleton
{
    public static readonly Singleton Instance = new();
    public static readonly int Limit = 5;
    public int Seen = Limit;
}
