var a = new Point(1, 2);
var b = a;
b.X = 10;
b.Move(1);
Console.WriteLine($"{a} {b} {a.Equals(new Point(1, 2))}");
void Change(Point point) => point.Move(100);
Change(a);
var points = new Point[2];
points[0].X = 5;
points[1].Move(3);
var list = new List<Point> { a };
list[0].Move(9);
object boxed = a;
a.X = -1;
Console.WriteLine($"{a} {points[0]} {points[1]} {list[0]} {boxed}");
var size = new Size(2, 3);
var wider = size with { Width = 4 };
size.Height++;
Console.WriteLine($"{size} {wider} {size == wider} {default(Size)}");

struct Point
{
    public int X, Y;
    public Point(int x, int y) { X = x; Y = y; }
    public void Move(int by) { X += by; Y += by; }
    public override string ToString() => $"({X};{Y})";
}
record struct Size(int Width, int Height);
