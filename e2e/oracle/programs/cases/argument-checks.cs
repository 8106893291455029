static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

Show(() => new Dictionary<int, int>(-1));
Show(() => new List<int>(-1));
Show(() => new StringBuilder(-1));
Show(() => new int[1].GetLength(1));
Show(() => Math.Round(1m, 29));
Show(() => Convert.ToInt16(1e10));
Show(() => Convert.ToInt64(1e19));
Show(() => Enum.GetName(typeof(DayOfWeek), 3L));
Show(() => Enum.IsDefined(typeof(DayOfWeek), 3L));
Show(() => Array.FindAll(new int[1], null));
Show(() => string.Compare("b", "", StringComparison.Ordinal));
Show(() => { IList list = new[] { 1 }; list.Clear(); return list[0]; });
