static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

int seven = 7, two = 2, zero = 0, least = int.MinValue, minusOne = -1;
Console.WriteLine(seven / two);
Console.WriteLine(-seven / two);
Console.WriteLine(-seven % two);
Console.WriteLine(seven % -two);
Console.WriteLine(seven / (double)two);
Console.WriteLine(1.0 / (-1 / seven));
Console.WriteLine(seven / two * 2.0);
Show(() => seven / zero);
Show(() => seven % zero);
Show(() => 7L / zero);
Show(() => least / minusOne);
Show(() => seven / 0.0);
Show(() => zero / 0.0);
