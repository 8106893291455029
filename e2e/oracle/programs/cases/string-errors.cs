static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

var text = "abc";
Show(() => text.Substring(4));
Show(() => text.Substring(1, 5));
Show(() => text.Substring(-1));
Show(() => text.Substring(1, -1));
Show(() => text.Substring(3));
Show(() => text[3]);
Show(() => text.Remove(4));
Show(() => text.Remove(1, 5));
Show(() => text.Insert(9, "x"));
Show(() => text.Replace("", "x"));
Show(() => text.Contains(null));
Show(() => text.IndexOf('a', 9));
Show(() => text.PadLeft(-1));
Show(() => new string('a', -1));
