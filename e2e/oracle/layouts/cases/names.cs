public enum Color { Red }

public class Names
{
    string field;
    static string shared;
    Color Color { get; set; }
    string Value;
    static string Pick(int a) => "";
    string Pick(string a, string b) => "";

    void Shadowing(string a) { Use(p1 => { string field = p1; return field + shared; }); Use(a => a); }
    void TypeOrProperty() { Use(p2 => Color.Red.ToString()); Use(p3 => Color.ToString()); }
    void Overloads() { Use(p4 => Pick(1)); Use(p5 => Pick(p5, p5)); }
    void MemberNames(string Length, string a)
    {
        Use(p6 => new Box { Value = p6 }.Value + new { Length = 1 }.Length + Use(function: p7 => p7));
        Use(p8 => p8 is { Length: 1 } ? nameof(field) + nameof(a.Length) : p8?.Length + "");
        Use(p9 => new { a }.a + (Length: 1, b: 2).Length);
    }
    void Verbatim(string @class, int size) { Use(p10 => @class + new int[size].Length + $"{p10,4:size}"); }
    void Conditional(string a, string b)
    {
        System.Diagnostics.Debug.Assert(Test(Use(p11 => a)));
#if DEBUG
        Use(p12 => b);
#elif !DEBUG && (RELEASE || OTHER)
        Use(p13 => a + b);
#endif
    }
    void Trees(string a, string b, string[] items)
    {
        items.AsQueryable().Where(p14 => p14 == a).Select(p15 => p15.Select(p16 => p15 + p16)).ToList().Select(p17 => p17 + b);
        var found = from r1 in items.AsQueryable() where r1 == field select r1;
    }
    void Patterns(Tuple<string, int> tuple, object value, int[] numbers)
    {
        if (tuple is (string a, int b) { } pair && numbers is [var c, .. var d] all) Use(p18 => a + b + pair + c + d + all);
        if (value is not string e) return;
        var (f, (g, _)) = (1, (2, 3));
        (var h, string i) = (1, "");
        Use(p19 => e + f + g + h + i);
    }
    void Groups(string[] items, string a)
    {
        var joined = from r2 in items join r3 in items on r2 equals r3 into r4 select Use(p20 => r2 + r4 + a);
    }
}
