static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

int max = int.MaxValue, big = 123456789;
Console.WriteLine(max + 1);
Console.WriteLine(-max - 2);
Console.WriteLine(big * big);
Console.WriteLine(-(max + 1));
Console.WriteLine((long)big * big);
Show(() => checked(max + 1));
Show(() => checked(big * big));
Show(() => checked((byte)big));
Show(() => checked((long)max + 1));
Show(() => unchecked((int)4000000000));
checked { try { max++; } catch (OverflowException) { Console.WriteLine("still " + max); } }
int hash = 17;
foreach (char c in "the quick brown fox") hash = unchecked(hash * 31 + c);
Console.WriteLine(hash);
