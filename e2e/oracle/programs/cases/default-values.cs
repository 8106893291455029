var blank = new Blank();
Console.WriteLine($"{blank.I} {blank.L} {blank.D} {blank.M} {blank.B} {(int)blank.C} [{blank.Text}] [{blank.N}] {blank.Day} {blank.Pair} {blank.When:o} {Blank.Shared}");
Console.WriteLine($"{default(int)} {default(string) == null} {default(Guid)} {new int()} {(new bool[1])[0]} {(new long[1])[0] + 1}");
double value = default;
Console.WriteLine(value == default);

class Blank
{
    public int I; public long L; public double D; public decimal M; public bool B; public char C;
    public string Text; public int? N; public DayOfWeek Day; public (int, string) Pair; public DateTime When;
    public static ulong Shared;
}
