static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

int Loud(int value) { Console.Write($"({value})"); return value; }
Target target = null;
int[] array = null;
List<int> list = null;
string text = null;
Func<int, int> function = null;
Show(() => target.Take(Loud(1)));
Show(() => target.Field = Loud(2));
Show(() => target.Field += Loud(3));
Show(() => array[Loud(4)] = Loud(5));
Show(() => (new int[1])[Loud(6)] = Loud(7));
Show(() => list[Loud(8)]);
Show(() => text.Substring(Loud(9)));
Show(() => function(Loud(10)));
Show(() => target?.Take(Loud(11)) ?? Loud(12));
Show(() => ((Random)null).Next());
Show(() => ((StringBuilder)null).ToString());
Show(() => ((object)null).GetType());
Show(() => ((IComparable)null).CompareTo(1));
Show(() => ((IDisposable)null).Equals(null));
Show(() => ((Exception)null).Message);
Show(() => ((int?)null).GetType());
Show(() => text.Contains('a') || text.GetHashCode() > 0);
Show(() => { lock (text) return 1; });
Show(() => { var (a, b) = (Tuple<int, int>)null; return a; });

class Target { public int Field; public int Take(int value) => value; }
