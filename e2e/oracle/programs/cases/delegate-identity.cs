static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

static int One() => 1;
Func<int> Make() => () => 1;
Func<int> Capture(int value) => () => value;
var text = "abc";
Func<string> first = text.ToUpper, second = text.ToUpper;
Console.WriteLine($"{Make() == Make()} {ReferenceEquals(Make(), Make())} {Capture(1) == Capture(1)} {(Func<int>)One == One} {first()} {first.GetType().Name} {Make()}");
Func<int> chain = One;
chain += () => 2;
Console.WriteLine(chain() + " " + chain.GetInvocationList().Length);
int number = 5;
Func<string> bound = number.ToString;
number++;
Func<int, int> absolute = Math.Abs;
Func<string, object> widened = string.Concat;
Func<bool> extension = new[] { 1 }.Any;
Console.WriteLine(bound() + absolute(-2) + extension());
Show(() => (Func<string>)((string)null).Trim);
