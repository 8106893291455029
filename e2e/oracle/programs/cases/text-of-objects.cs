var changing = new Changing();
Console.WriteLine("" + changing + changing.Touch() + changing);
Console.WriteLine($"{changing}{changing.Touch()}{changing}");
Console.WriteLine(string.Format("{0}{1}", changing, changing.Touch()));
Console.WriteLine($"[{new Silent()}] [{"a" + new Silent()}] {new Price():short} {new Price()} " + new Price());
Console.WriteLine(new[] { 'a', 'b' });
Console.WriteLine((object)new[] { 'a', 'b' });
Console.WriteLine("" + new[] { 'a' } + new List<int?>() + new object() + new int[1][] + new KeyValuePair<char, bool>('k', true) + typeof(Dictionary<string, int[]>).Name);
Console.WriteLine(1 + 2 + "" + 'a' + 1.0 + 1f / 3 + 2.50m + true + null + DayOfWeek.Friday + (int?)3 + 7L);

class Changing
{
    int _version;
    public string Touch() { _version++; return "-"; }
    public override string ToString() => "v" + _version;
}
class Silent { public override string ToString() => null; }
class Price : IFormattable { public string ToString(string format, IFormatProvider provider) => "as " + (format ?? "default"); }
