static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

double pi = Math.PI;
int count = 42;
string missing = null;
const int Width = 6;
Console.WriteLine($"[{count,5}] [{count,-5}] [{count:D5}] [{count:X}] [{count,Width:x4}] [{pi:F2}] [{pi,10:0.000}]");
Console.WriteLine($"[{missing}] [{missing,3}] [{true}] [{'c',2}] [{(int?)null}] [{1234567.891:N2}] [{0.256:P1}] [{12345.678:E2}]");
Console.WriteLine(string.Format("{1} {0,4:F1} {{{1}}} {2}", 2.55, "b", null));
Console.WriteLine("{0} + {1} = {2}", 1, 2L, 3.5);
Show(() => string.Format("{1}", 0));
Show(() => string.Format("{0", 0));
