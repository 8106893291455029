using static System.Math;
using Scores = System.Collections.Generic.Dictionary<string, int>;

namespace Demo;

public static class Entry
{
    public static void Main()
    {
        var scores = new Scores { ["a"] = Max(3, 4) };
        Console.WriteLine(scores["a"] + " " + Sqrt(16) + " " + Round(PI, 2));
        global::System.Console.WriteLine(new System.Text.StringBuilder("full").Append(" name"));
    }
}
