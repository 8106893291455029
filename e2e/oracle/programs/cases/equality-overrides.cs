static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

var seen = new Dictionary<Code, int> { [new Code("ab")] = 1 };
Console.WriteLine(seen.ContainsKey(new Code("AB")) + " " + (new Code("a") == new Code("a")));
var codes = new List<Code> { new("b"), new("C"), new("a"), new("c") };
Console.WriteLine(codes.IndexOf(new Code("c")) + " " + codes.Distinct().Count() + " " + codes.Max());
codes.Sort();
Print(codes);

class Code : IEquatable<Code>, IComparable<Code>
{
    readonly string _text;
    public Code(string text) => _text = text;
    public bool Equals(Code other) => string.Equals(_text, other?._text, StringComparison.OrdinalIgnoreCase);
    public override bool Equals(object other) => Equals(other as Code);
    public override int GetHashCode() => _text.ToLower().GetHashCode();
    public int CompareTo(Code other) => string.CompareOrdinal(_text, other._text);
    public override string ToString() => _text;
}
