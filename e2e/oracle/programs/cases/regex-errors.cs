static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

foreach (var pattern in new[] { "(a", "a)", "[a", "[z-a]", @"[a-\d]", "*a", "a**", "a+?+", "{2}", "(?i)+", "a{3,2}", @"a\", @"\q", @"\_", @"\2", @"\k<x>", @"\k", @"\xZ1", @"\u12", @"\p{Nope}", @"\p{L", @"\pLxx", "(?z)", "(?P<n>a)", "(?#a", "[a-[b]c]", @"\c" })
    Show(() => new Regex(pattern));
