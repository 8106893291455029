public class Statements
{
    string field;
    event Action<string> Changed;

    void Loops(string a, string[] items)
    {
        for (int i = 0, j = 1; i < j; i++) Use(p1 => a + i);
        foreach (var (key, value) in items.ToDictionary(p2 => p2)) if (Try(key, out var found)) Use(p3 => found + value);
        while (true) { try { Use(p4 => a); } catch { var b = a; Use(p5 => b); } }
    }
    void Sections(object value, string a)
    {
        switch (value)
        {
            case string s: Use(p6 => s); break;
            case int n when n > 0: case null: { var b = a; Use(p7 => a + b); break; }
            default: var c = a; Use(p8 => c); break;
        }
    }
    void Recursion(string a, string b)
    {
        string Even(string p9) => p9 == a ? b : Odd(p9);
        string Odd(string p10) => Even(p10) + field;
        string Alone(string p11) => Alone(p11 + a);
        { var c = a; Use(p12 => Odd(c)); }
    }
    void Positional(object value)
    {
        if (value is Tuple<int, string>(1, var a)) Use(p36 => a);
        foreach (List<string> row in new List<List<string>>()) Use(p37 => (string)row.Cast<string>().First<string>());
    }
    void Unused(string a)
    {
        string Never(string p13) => a;
        var b = a;
        checked { var c = b; Use(p14 => c); }
    }
    void Handlers(string a)
    {
        Changed += p15 => field = p15;
        Changed += delegate { Test(a); };
        Changed = _ => Changed?.Invoke(a);
        Func<string, string, string> both = (_, _) => a;
        var natural = string (string p16) => p16;
    }
    async Task Awaits(IAsyncEnumerable<string> items, string a)
    {
        await foreach (var item in items) Use(p17 => item + a);
        await using (var stream = new System.IO.MemoryStream()) Use(p18 => stream.Length + field);
        await Task.Run(async () => { var b = await Later(a); Use(p19 => a + b); });
    }
    void Collections(string a, string b)
    {
        List<Func<string, string>> list = [p20 => a, p21 => b];
        var table = new Dictionary<string, Func<string, string>> { [a] = p22 => b, ["x"] = p23 => p23 };
        var array = new Func<string, string>[] { p24 => a, p25 => field };
        Func<string, string> late = null;
        late ??= p26 => late(p26);
        table[b] = p27 => string.Join(a, list.Select(p28 => p28(p27)));
    }
    void NamedArguments(string a, string b)
    {
        Pair(second: p29 => b, first: p30 => a);
        Console.WriteLine($"{Use(p31 => a)} and {1:F2}");
        var text = $"""{Use(p32 => b)}""";
    }
    void Unreachable(string a, string b)
    {
        if (false) Use(p33 => a);
        Use(p34 => b);
        return;
        Use(p35 => a);
    }
    static void Pair(Func<string, string> first, Func<string, string> second) { }
    static string Use(Func<string, string> function) => "";
}
