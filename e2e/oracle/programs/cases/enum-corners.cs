static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

Color? maybe = Color.Green, none = null;
Console.WriteLine($"{maybe} [{none}] {maybe == Color.Green} {maybe > Color.Red} {maybe + 1} {(int?)maybe} {(Color?)(object)Color.Red} {none ?? 0}");
var tiny = Tiny.Last;
tiny++;
Console.WriteLine($"{tiny} {(Tiny)(object)(byte)255} {(Color)Tiny.Last} {(double)Color.Blue} {(Color)1.0} {(char)Color.Blue + 0} {Color.Blue:X} {Color.Blue,6}|{Color.Below}");
var counts = new Dictionary<Color, int> { [Color.Blue] = 1, [0] = 2 };
Print(counts.OrderBy(pair => pair.Key));
Print(Enum.GetValues<Color>());
static string Name<T>(T value) where T : struct, Enum => value + "=" + Convert.ToInt64(value) + Enum.IsDefined(value);
Console.WriteLine(Name(Color.Blue) + Name((Tiny)3) + Color.Red.Equals(Color.Red) + Color.Green.GetHashCode());

enum Color { Red, Green, Blue = Green * 2, Below = -1 }
enum Tiny : byte { First, Last = byte.MaxValue }
