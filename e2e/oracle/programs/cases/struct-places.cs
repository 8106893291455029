static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

var p = new P2 { X = 1 };
var line = new Line { From = p };
var lines = new[] { line };
lines[0].From.X += 5; lines[0].From.Move(1); line.From.X++;
Console.WriteLine($"{p.X} {line.From.X} {lines[0].From.X}");
p.Add(p); p.Prop = 9; p[1] += 2; p.Prop++;
Console.WriteLine($"{p.X} {p.Y}");
var list = new List<P2> { p }; list[0].Move(100); Console.WriteLine(list[0].X);
foreach (var q in list) { q.Move(1); Console.WriteLine(q.X); }
IMove boxed = p; boxed.Move(1); var again = boxed; again.Move(1); Console.WriteLine(((P2)boxed).X + " " + p.X);
Generic(ref p); Console.WriteLine(p.X);
P2? maybe = p; maybe.Value.Move(5); maybe?.Move(5); Console.WriteLine(maybe.Value.X);
var t = (A: p, B: 1); var u = t; u.A.X = -1; u.B++; Console.WriteLine($"{t.A.X} {t.B} {u.A.X} {u.B}");
Action<int> move = p.Move; move(3); Console.WriteLine(p.X);
Action captured = () => p.Move(7); captured(); Console.WriteLine(p.X);
Fixed.Point.Move(1); Fixed.Open.Move(1); Console.WriteLine(Fixed.Point.X + " " + Fixed.Open.X);
var snapshot = p.Self(); p.Reset(); Console.WriteLine(snapshot.X + " " + p.X);
var grid = new P2[2, 2]; grid[1, 1].X = 4; grid[0, 1].Move(2); Print(grid.Cast<P2>().Select(c => c.X));
Swap(ref line.From.X, ref line.From.Y); Console.WriteLine(line.From.X + " " + line.From.Y);
P2 parts; parts.X = 1; parts.Y = 2; Console.WriteLine(parts.Equals(new P2 { X = 1, Y = 2 }));
var nested = new Line { From = { X = 3 } }; Console.WriteLine(nested.From.X + " " + default(Line).From.X);
static void Generic<T>(ref T value) where T : IMove { var before = value; value.Move(10); value.Prop = value.Prop + 1; Console.WriteLine(before.Prop); }
static void Swap(ref int a, ref int b) => (a, b) = (b, a);
interface IMove { void Move(int by); int Prop { get; set; } }
struct P2 : IMove
{
    public int X, Y;
    public void Move(int by) => X += by;
    public void Add(P2 other) { X += other.X; Y += other.X; }
    public int Prop { get => X; set => X = value; }
    public int this[int i] { get => Y; set => Y = value; }
    public P2 Self() => this;
    public void Reset() => this = default;
}
struct Line { public P2 From; }
static class Fixed { public static readonly P2 Point; public static P2 Open; }
