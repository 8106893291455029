static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

Console.WriteLine($"{Math.Abs(-3)} {Math.Abs(-2.5)} {Math.Max(1, 2L)} {Math.Min(1.5, 2)} {Math.Sign(-9)} {Math.Clamp(15, 0, 10)}");
Console.WriteLine($"{Math.Round(2.5)} {Math.Round(3.5)} {Math.Round(-0.4)} {Math.Round(2.675, 2)} {Math.Round(2.5, MidpointRounding.AwayFromZero)}");
Console.WriteLine($"{Math.Floor(-1.5)} {Math.Ceiling(1.2)} {Math.Truncate(-1.7)} {Math.Sqrt(2)} {Math.Sqrt(-1)} {Math.Pow(2, 10)} {Math.Pow(2, -1)}");
Console.WriteLine($"{Math.Log(Math.E)} {Math.Log10(1000)} {Math.Log(8, 2)} {Math.Exp(1):F12} {Math.Sin(1):F12} {Math.Atan2(1, 1):F12}");
Console.WriteLine(Math.DivRem(17, 5, out int rest) + " " + rest);
Show(() => Math.Abs(int.MinValue));
Show(() => Math.Clamp(1, 5, 2));
for (int exponent = -22; exponent <= 22; exponent++) Console.Write(Math.Pow(10, exponent) + " ");
