static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

bool Log(string text) { Console.WriteLine(text); return true; }
try
{
    try { throw new Exception("first"); }
    finally { Log("finally"); }
}
catch (Exception e) when (e.Message.Length > 0) { Log("catch"); }
try { throw new Exception("kept"); }
catch (Exception e) when (e.InnerException.Message == "") { Log("wrong"); }
catch (Exception e) { Log(e.Message); }
try { try { throw new Exception("lost"); } finally { throw new FormatException("replaces"); } }
catch (Exception e) { Log(e.Message); }
Exception saved = null;
try { try { ((string)null).Trim(); } catch (Exception e) { saved = e; throw; } }
catch (NullReferenceException e) { Console.WriteLine(ReferenceEquals(saved, e)); }
Show(() => throw null);
