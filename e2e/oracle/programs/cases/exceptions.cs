try
{
    try { throw new ArgumentException("bad value", "age"); }
    catch (FormatException) { Console.WriteLine("not this"); }
    finally { Console.WriteLine("inner finally"); }
}
catch (ArgumentException e) { Console.WriteLine(e.Message + " / " + e.ParamName); }
finally { Console.WriteLine("outer finally"); }

int Leave() { int value = 1; try { return value; } finally { value = 2; Console.WriteLine("leaving"); } }
Console.WriteLine(Leave());
try { try { int.Parse("x"); } catch { Console.WriteLine("rethrow"); throw; } }
catch (SystemException e) { Console.WriteLine(e.GetType()); }
for (int i = 0; i < 2; i++) { try { continue; } finally { Console.WriteLine("pass " + i); } }
Console.WriteLine(new Exception().Message);
Console.WriteLine(new InvalidOperationException("never thrown"));
