bool Ask(string name, bool answer) { Console.Write($"ask {name}; "); return answer; }
void Fail() { using var guard = new Guard("using"); try { throw new FormatException(); } finally { Console.Write("finally; "); } }
IEnumerable<int> Items() { try { yield return 1; } finally { Console.Write("iterator; "); } }
try
{
    try { Fail(); }
    catch (Exception) when (Ask("inner", false)) { }
    finally { Console.Write("middle; "); }
}
catch (FormatException) when (Ask("outer", true)) { Console.WriteLine("caught"); }
try { foreach (var item in Items()) throw new Exception(); }
catch when (Ask("loop", true)) { Console.WriteLine("caught"); }
try { try { Fail(); } catch (FormatException) { Console.Write("near; "); throw; } }
catch when (Ask("far", true)) { Console.WriteLine("caught"); }
for (int i = 0; i < 2; i++) try { continue; } catch when (Ask("left", true)) { }
try { try { string none = null; _ = none.Length; } finally { Console.Write("null; "); } }
catch (Exception e) when (Throws()) { Console.WriteLine("wrong"); }
catch (NullReferenceException e) when (Ask(e.GetType().Name, true)) { Console.WriteLine("caught"); }
bool Throws() { Fail(); return true; }
record Guard(string Name) : IDisposable { public void Dispose() => Console.Write($"{Name}; "); }
