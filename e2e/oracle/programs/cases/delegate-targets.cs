Sample.Run();

class Sample
{
    int _field = 1;
    static void Describe(Delegate code) => Console.WriteLine($"{code.Method.Name} on {code.Target?.GetType().FullName ?? "nothing"}");
    static int Twice(int value) => value * 2;
    Func<int> Reader() => () => _field;
    public static void Run()
    {
        string s1 = "a", s2 = "b";
        Func<string> first = () => s1, second = () => s2;
        Func<int, int> alone = value => value, named = Twice;
        Describe(first);
        Describe(second);
        Console.WriteLine(first.Target == second.Target);
        Describe(alone);
        Describe(named);
        Describe(new Sample().Reader());
        Describe((Func<string>)s1.Trim);
        { int inner = 2; Describe(() => inner); }
    }
}
