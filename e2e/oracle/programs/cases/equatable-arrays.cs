var key = new Key(1);
var keys = new[] { new Key(1) };
Console.WriteLine($"{keys.Contains(key)} {keys.Contains(keys[0])} {keys.Contains(null)}");
Console.WriteLine($"{((ICollection<Key>)keys).Contains(key)} {((IList<Key>)keys).IndexOf(key)}");
Console.WriteLine($"{keys.Contains(key, null)} {keys.Contains(key, EqualityComparer<Key>.Default)}");
Console.WriteLine($"{Array.IndexOf(keys, key)} {Array.LastIndexOf(keys, key)}");
Console.WriteLine($"{keys.ToList().Contains(key)} {keys.Where(one => true).Contains(key)}");
Console.WriteLine($"{new[] { new Parity(1) }.Contains(new Parity(3))} {new[] { "a" }.Contains("A".ToLower())}");

class Key(int id) : IEquatable<Key>
{
    readonly int id = id;
    public bool Equals(Key other) => id == other?.id;
}

struct Parity(int number) : IEquatable<Parity>
{
    readonly int number = number;
    public bool Equals(Parity other) => number % 2 == other.number % 2;
}
