static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

Console.WriteLine($"{Convert.ToInt32(2.5)} {Convert.ToInt32(3.5)} {Convert.ToInt32("12")} {Convert.ToInt32(true)} {Convert.ToInt32('a')} {Convert.ToInt32((string)null)}");
object boxed = 7L;
Console.WriteLine($"{Convert.ToInt32(boxed)} {Convert.ToDouble(boxed) / 2} {Convert.ToString(boxed)} {Convert.ToBoolean(boxed)} {Convert.ToChar(65)} {Convert.ToDecimal(1.25)}");
Console.WriteLine($"{Convert.ToString(10, 2)} {Convert.ToString(-1, 16)} {Convert.ToInt32("777", 8)} {Convert.ToInt64("FF", 16)}");
Show(() => Convert.ToInt32(1e10));
Show(() => Convert.ToByte(-1));
Show(() => Convert.ToInt32(new object()));
Show(() => Convert.ChangeType("1.5", typeof(double)));
Show(() => Convert.FromBase64String("a"));
