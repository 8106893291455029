class Lifted
{
    static string Text(Func<string, string> make) => make("");

    void Coalesce(int? n, string p) { var z = n + Use(a => p).Length ?? Use(b => p).Length; Use(c => c + n); }
    void Chain(int? n, string p) { var z = (n + 1) * Use(a => p).Length; Use(b => b + n); }
    void Interpolate(string p) { var z = $"{Text(a => a)}"; Use(b => p); }
}
