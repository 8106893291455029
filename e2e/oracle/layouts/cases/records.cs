public record Person(string Name, int Age)
{
    string note = Use(p1 => Name);
    static string shared = Use(p2 => p2);
    public string Greet(string word) => Use(p3 => Name + word);
}

public record Student(string Name, int Age, string School) : Person(Use(p4 => School), Age)
{
    static string shared = Use(p5 => p5);
    public string Describe() => Use(p6 => School);
}

public record Plain
{
    public string Name { get; init; } = Use(p7 => p7);
    static string shared = Use(p8 => p8);
    public override string ToString() => Use(p9 => Name);
}

public record struct Point(int X, int Y)
{
    static string shared = Use(p10 => p10);
    public string Show(string unit) => Use(p11 => unit);
}

public sealed record Empty()
{
    static string shared = Use(p12 => p12);
    public string Show() => Use(p13 => ToString());
}
