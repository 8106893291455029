static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

double d = -3.99, huge = 1e20, nan = double.NaN;
Console.WriteLine($"{(int)d} {(long)d} {(int)-d} {(int)huge} {(long)huge} {(int)nan} {(uint)d}");
int n = 300, negative = -1;
Console.WriteLine($"{(byte)n} {(sbyte)(n - 100)} {(short)(n * 200)} {(uint)negative} {(ulong)negative} {(int)(char)negative}");
long wide = 5_000_000_000;
Console.WriteLine($"{(int)wide} {(uint)wide} {(float)wide} {(decimal)wide}");
Show(() => checked((int)huge));
Show(() => checked((uint)negative));
Console.WriteLine($"{1.GetType()} {3000000000.GetType()} {5000000000.GetType()} {1u.GetType()} {1f.GetType()} {1e3.GetType()} {1m.GetType()}");
