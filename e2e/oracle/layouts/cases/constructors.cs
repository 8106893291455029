public class Several
{
    string first = Use(p1 => Use(p2 => p1));
    string second = Try("", out var found) ? Use(p3 => found) : "";

    public Several() : this(Use(p4 => p4)) { }
    public Several(string a) { var b = a; Use(p5 => a + b + first); }
    public Several(int a) : this() => Use(p6 => a + second);
}

public class Primary(string kept, string passed, string both)
{
    string copy = Use(p7 => passed);
    string other = Use(p8 => both);
    public string Show() => Use(p9 => kept + both);
}

public class Derived : Several
{
    public Derived(string a) : base(Try(a, out var b) ? a : b) { var c = b; Use(p10 => a + b + c); }
    public override string ToString() => Use(p11 => base.ToString());
}
