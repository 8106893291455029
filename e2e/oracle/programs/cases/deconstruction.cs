int a = 1, b = 2;
var items = new[] { 10, 20, 30 };
(a, items[a], b) = (b, a, a + b);
Console.WriteLine($"{a} {b} {string.Join(",", items)}");
(items[0], items[2]) = (items[2], items[0]);
(a, b) = (b, a) = (7, 8);
(double real, var text) = (a, "t");
(long wide, object boxed) = new Range2(3, 4);
var (head, size) = Guid.Empty;
var (year, month, _) = new DateTime(2020, 5, 1);
Console.WriteLine($"{items[0]} {a} {b} {real / 2}{text} {wide << 40} {boxed.GetType().Name} {year}-{month} {head}{size}");
for (var (x, y) = (0, 1); x < 20; (x, y) = (y, x + y)) Console.Write(x + " ");
foreach ((string name, (int low, _)) in new[] { ("r", new Range2(1, 2)) }) Console.WriteLine(name + low);
(int, string)? maybe = (1, "a");
Console.WriteLine($"{maybe == (1, "a")} {maybe?.Item2} {(1, (2, 3.0)) == (1, (2, 3))} {(double.NaN, 1) == (double.NaN, 1)} {(double.NaN, 1).Equals((double.NaN, 1))}");

class Range2(int low, int high) { public void Deconstruct(out int first, out int last) => (first, last) = (low, high); }
static class Guids { public static void Deconstruct(this Guid id, out string head, out int size) { head = id.ToString()[..4]; size = id.ToByteArray().Length; } }
