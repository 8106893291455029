static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

long big = 9007199254740993;
Console.WriteLine(big + 2);
Console.WriteLine(big * big);
Console.WriteLine(big / 7 + " " + big % 7);
Console.WriteLine(long.MaxValue + (big - big + 1));
Console.WriteLine(big >> 10 ^ big << 20);
Console.WriteLine((int)big + " " + (double)big + " " + (float)big);
long factorial = 1;
for (int i = 1; i <= 22; i++) factorial *= i;
Console.WriteLine(factorial);
Console.WriteLine(big > 5 && big != 5.0 && 3 < big);
Show(() => checked(big * 2000));
ulong hash = 14695981039346656037;
foreach (var c in "spark") { hash ^= c; hash *= 1099511628211; }
Console.WriteLine(hash);
