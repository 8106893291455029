using System.Text;

// One name for a member and its type, or for a static and an instance method.
class Namesakes
{
    public Encoding Encoding = Encoding.UTF8;
    public DateTime DateTime { get; set; }
    public DayOfWeek DayOfWeek { get; set; }

    static string Pick(uint number) => "";
    string Pick(int number) => "";

    void Types()
    {
        Use(a => a + Encoding.UTF8.GetByteCount(a) + DateTime.Parse(a) + DayOfWeek.Monday);
        Use(b => b + Encoding.GetByteCount(b));
        Use(c => c + DateTime.Year);
    }

    void Overloads()
    {
        Use(d => Pick(1u) + Pick(3_000_000_000));
        Use(e => Pick(1));
    }
}

record Pair(string Left, string Right)
{
    string First() => Use(f => { Deconstruct(out var left, out _); return left; });
}
