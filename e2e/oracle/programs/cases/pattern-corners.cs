static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

static string Kind(object value) => value switch
{
    0 => "int zero", 0L => "long zero", 0.0 => "double zero", double.NaN => "nan", 0m => "decimal zero", '\0' => "nul",
    DayOfWeek.Sunday => "sunday", Enum other => "enum " + other, "" => "empty", false => "false",
    char and (>= 'a' and <= 'z') => "lower", byte b and > 1 => "byte " + b, ValueTuple<int, string> (1, var s) => "tuple " + s,
    ValueType => "value", Array { Length: var length } => "array " + length, Func<int> f => "function " + f(), _ => "other",
};
Print(new object[] { 0, 0L, -0.0, double.NaN, 0.00m, '\0', DayOfWeek.Sunday, DayOfWeek.Friday, "", false, 'q', 'Q', (byte)2, (byte)0, (1, "x"), 0f, new int[2], (Func<int>)(() => 4), (Action)(() => { }), null }.Select(Kind));
int? none = null, some = 3;
long wide = 5;
double nan = double.NaN;
Console.WriteLine($"{none is > 0} {none is not > 0} {none is null} {some is int and < 5} {some is { } n && n == 3} {wide is 5 or 6} {nan is < 0 or >= 0} {none is var v && v == null}");
int reads = 0;
int Read() => ++reads;
Console.WriteLine(Read() switch { 5 => "five", > 3 => "big", 1 when Read() > 9 => "never", _ => "reads " + reads });
