static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

Console.WriteLine($"{new Preset().Level} {default(Preset).Level} {(new Preset[1])[0].Level} {new Preset(2).Name} {new Preset { Level = 9 }.Name}");
Plain plain;
plain.A = 1;
plain.B = "b";
Console.WriteLine(plain.A + plain.B + plain + plain.Equals(new Plain { A = 1, B = "b" }));
var pairs = new (int Id, string Name)[2];
pairs[0].Id = 4;
pairs[1].Name += "x";
Print(pairs);
var map = new Dictionary<Plain, int> { [plain] = 1 };
plain.A++;
Console.WriteLine(map.ContainsKey(plain) + " " + map.ContainsKey(plain with { A = 1 }));

struct Preset
{
    public int Level = 5;
    public string Name { get; } = "preset";
    public Preset() { }
    public Preset(int level) : this() { Name += level; }
}
struct Plain { public int A; public string B; }
