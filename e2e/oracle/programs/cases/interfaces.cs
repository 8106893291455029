var shapes = new List<IShape> { new Square(2), new Circle { Radius = 1 } };
foreach (var shape in shapes) Console.WriteLine($"{shape.Name} {shape.Area():F2} {shape.Describe()} {shape is INamed}");
var circle = new Circle();
Console.WriteLine(circle.Name + " " + ((INamed)circle).Name);

interface INamed { string Name { get; } }
interface IShape : INamed
{
    double Area();
    string Describe() => "a " + Name;
}
class Square : IShape
{
    private readonly int _side;
    public Square(int side) { _side = side; }
    public string Name => "square";
    public double Area() => _side * _side;
    public string Describe() => "four sides";
}
class Circle : IShape
{
    public double Radius { get; init; }
    public string Name => "own name";
    string INamed.Name => "circle";
    public double Area() => Math.PI * Radius * Radius;
}
