static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

foreach (var source in new[] { "1+2*3", "(1+2)*-3", "7/2-1", "2*(3" }) Show(() => new Parser(source).Sum().Evaluate());

abstract record Expression { public abstract double Evaluate(); }
record Number(double Value) : Expression { public override double Evaluate() => Value; }
record Binary(char Symbol, Expression Left, Expression Right) : Expression
{
    static readonly Dictionary<char, Func<double, double, double>> s_operations = new()
    {
        ['+'] = (a, b) => a + b, ['-'] = (a, b) => a - b, ['*'] = (a, b) => a * b, ['/'] = (a, b) => a / b,
    };
    public override double Evaluate() => s_operations[Symbol](Left.Evaluate(), Right.Evaluate());
}
class Parser
{
    readonly string _text;
    int _at;
    public Parser(string text) => _text = text + "\0";
    public Expression Sum() => Chain(() => Chain(Atom, "*/"), "+-");
    Expression Chain(Func<Expression> operand, string symbols)
    {
        var left = operand();
        while (symbols.IndexOf(_text[_at]) >= 0) left = new Binary(_text[_at++], left, operand());
        return left;
    }
    Expression Atom()
    {
        char c = _text[_at++];
        if (c == '-') return new Binary(c, new Number(0), Atom());
        if (c != '(') return new Number(c - '0');
        var inner = Sum();
        return _text[_at++] == ')' ? inner : throw new FormatException($"Expected ) at {_at - 1}");
    }
}
