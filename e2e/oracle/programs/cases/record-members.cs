var temperature = new Temperature(-300) { Note = "cold" };
Console.WriteLine(temperature);
Console.WriteLine(temperature with { Celsius = -400 });
Console.WriteLine($"{new Bag(new List<int>()) == new Bag(new List<int>())} {new Ratio(double.NaN) == new Ratio(double.NaN)} {new Ratio(0.0).Equals(new Ratio(-0.0))}");
Console.WriteLine(new Named("a") + " " + new Child("b", 'c') + " " + (new Folded("A") == new Folded("a")));
var original = new Copied { Items = { 1 } };
var second = original with { };
second.Items.Add(2);
Console.WriteLine(original.Items.Count + " " + second.Items.Count);
Console.WriteLine(new Dictionary<Key, int> { [new(1, "a")] = 7 }[new(1, "a")] + " " + new Key(2, null).GetHashCode().Equals(new Key(2, null).GetHashCode()));

record Temperature(double Celsius)
{
    public double Celsius { get; init; } = Math.Max(Celsius, -273.15);
    public double Kelvin => Math.Round(Celsius + 273.15, 2);
    public string Note;
    public static int Ignored = 1;
}
record Bag(List<int> Items);
record Ratio(double Value);
record Named(string Name) { public sealed override string ToString() => "<" + Name + ">"; }
record Child(string Name, char Letter) : Named(Name);
record Folded(string Text)
{
    public virtual bool Equals(Folded other) => Text.ToLower() == other.Text.ToLower();
    public override int GetHashCode() => 0;
}
record Copied
{
    public List<int> Items { get; } = new();
    public Copied() { }
    protected Copied(Copied source) { Items = new(source.Items); }
}
readonly record struct Key(long Id, string Name);
