byte small = 1;
Console.WriteLine(string.Join(" ", Pick.Of(1), Pick.Of(1L), Pick.Of(1f), Pick.Of('a'), Pick.Of(small), Pick.Of(1u), Pick.Of(1m), Pick.Of("s"), Pick.Of(null), Pick.Of((object)"s")));
Console.WriteLine(string.Join(" ", Pick.Many(1), Pick.Many(1, 2), Pick.Many(1, 2, 3), Pick.Many("s"), Pick.Many()));
Console.WriteLine(Pick.Run(() => 1) + " " + Pick.Run(() => 1.5) + " " + Pick.Run(() => { }));

static class Pick
{
    public static string Of(int value) => "int";
    public static string Of(long value) => "long";
    public static string Of(double value) => "double";
    public static string Of(string value) => "string";
    public static string Of(object value) => "object";
    public static string Many(int a) => "one";
    public static string Many(int a, int b = 0) => "optional";
    public static string Many(params int[] all) => "params";
    public static string Many<T>(T value) => "generic";
    public static string Run(Func<int> work) => "int";
    public static string Run(Func<double> work) => "double";
    public static string Run(Action work) => "action";
}
