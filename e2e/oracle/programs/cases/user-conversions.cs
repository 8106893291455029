Meters? maybe = 2.5;
Meters length = 3;
double total = length + maybe.Value;
long rounded = (long)length;
Meters? none = (double?)null;
Console.WriteLine($"{total} {rounded} {none.HasValue} {Math.Max(length, 1)} {(length * maybe).Value.Value} {(length * none) == null}");
Truth yes = new(true), no = new(false);
if (yes && no || yes) Console.WriteLine("true branch");
Console.WriteLine((no && yes).Value + " " + (!no).Value + " " + (yes ? 1 : 2));
Label label = "text";
string back = label;
Console.WriteLine(back + label + (label ?? "fallback").Text.Length);

readonly struct Meters(double value)
{
    public double Value => value;
    public static implicit operator Meters(double value) => new(value);
    public static implicit operator double(Meters meters) => meters.Value;
    public static Meters operator *(Meters a, Meters b) => a.Value * b.Value * 10;
}
record Truth(bool Value)
{
    public static bool operator true(Truth t) => t.Value;
    public static bool operator false(Truth t) => !t.Value;
    public static Truth operator &(Truth a, Truth b) { Console.Write("& "); return new(a.Value && b.Value); }
    public static Truth operator |(Truth a, Truth b) { Console.Write("| "); return new(a.Value || b.Value); }
    public static Truth operator !(Truth a) => new(!a.Value);
}
class Label
{
    public string Text;
    public static implicit operator Label(string text) => new() { Text = text };
    public static implicit operator string(Label label) => "<" + label.Text + ">";
}
