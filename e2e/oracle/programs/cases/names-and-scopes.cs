int value = 1;
{ int inner = 2; value += inner; }
{ string inner = "s"; Console.WriteLine(inner + value); }
Func<int, int> shadow = value => value * 2;
Console.WriteLine(shadow(10) + value);
var Math = new { PI = 3 };
var Object = "object"; var Array = "array"; var Symbol = 1; var NaN = 2; var self = 3; var library = 4; var await_ = 5; var eval = 6; var yield = 7; var _ = 8;
Console.WriteLine(Math.PI + Object + Array + (Symbol + NaN + self + library + await_ + eval + yield + _) + System.Math.Abs(-1));
var thing = new Thing();
Console.WriteLine($"{thing.toString()} {thing.equals} {thing.length} {thing.then} {thing.Color} {thing.Run(4)} {Thing.name} {Thing.prototype} {thing} {new List().Count}");

enum Color { Red, Green }
class List { public int Count => -1; }
class Thing
{
    public static string name = "n", prototype = "p";
    public int equals = 1, length = 2, then = 3, hashCode = 4;
    public Color Color { get; } = Color.Green;
    public string toString() => "lower";
    public int Run(int length) { int equals = 10; return length + this.length + equals + this.equals; }
}
