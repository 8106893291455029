new Derived { Late = Log.Say("object initializer") };

static class Log { public static int Say(string text) { Console.WriteLine(text); return 7; } }
class Base
{
    int _first = Log.Say("base field");
    public Base(int unused) { Log.Say("base constructor"); Report(); }
    protected virtual void Report() { }
}
class Derived : Base
{
    int _early = Log.Say("derived field");
    int _assigned;
    public int Late { get; set; } = Log.Say("derived property");
    public Derived() : base(Log.Say("base argument")) { _assigned = 1; Report(); }
    protected override void Report() => Console.WriteLine($"early {_early}, assigned {_assigned}");
}
