var car = new Car { Color = Color.Red, Parts = { "a" } };
Console.WriteLine(car.Describe() + Car.Default + car.Count + car.Count() + car.Parts.Count());
car.Changed += text => Console.Write(text); car.Changed += Console.WriteLine; car.Raise();
IGreeter greeter = new Polite(); Console.WriteLine(greeter.Greet() + ((IGreeter)new Rude()).Greet() + ((IGreeter)new Ruder()).Greet() + IGreeter.Make().Name);
var error = new Custom(3); Console.WriteLine(error.Message + error.Code + (error is InvalidOperationException) + error.then);
Sub sub = new(); sub.Value = 2; Console.WriteLine(sub.Value + " " + ((Super)sub).hidden + sub.hidden + sub[1] + sub.toString + sub.ToString());
Console.WriteLine(new Wrapper { constructor = 1, __proto__ = 2 });
int @class = 1, self = 2, library = 3, undefined = 4, é = 5; Console.WriteLine(@class + self + library + undefined + é);
enum Color { Red, Green = Red + 2, Blue }
class Car
{
    public Color Color { get; set; }
    public static Color Default => Color.Blue;
    public int Count => 1;
    public List<string> Parts { get; } = new();
    public event Action<string> Changed;
    public void Raise() => Changed?.Invoke("raised");
    public string Describe() => Color == Color.Red ? Color.ToString() + (int)Color.Blue : "";
}
static class Extensions { public static int Count(this Car car) => 2; }
interface IGreeter { string Name { get; } string Greet() => "Hello " + Name; static IGreeter Make() => new Polite(); }
class Polite : IGreeter { public string Name => "P"; }
class Rude : IGreeter { string IGreeter.Name => "R"; public virtual string Greet() => "Go"; }
class Ruder : Rude { public override string Greet() => base.Greet() + "!"; }
class Custom(int code) : InvalidOperationException($"code {code}") { public int Code => code; public string then = "t"; public override string Message => base.Message + "!"; }
class Super { public int hidden = 1; public virtual int Value { get; set; } public virtual int this[int i] => i; }
class Sub : Super { public new int hidden = 2; public string toString = "f"; public override int Value => base.Value * 10; public override int this[int i] => base[i] + 1; public override string ToString() => base.ToString() + "?"; }
record struct Wrapper(int constructor, int __proto__);
