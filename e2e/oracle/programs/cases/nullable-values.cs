static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

int? some = 5, none = null;
Console.WriteLine($"[{some + 1}] [{none + 1}] [{some * none}] [{-some}] {some.HasValue} {none.GetValueOrDefault()} {none.GetValueOrDefault(9)} {none ?? -1}");
Console.WriteLine($"{none == null} {none < 1} {none >= 1} {none == none} {none <= none} {some > 4} {some == 5L} {none != 0}");
Show(() => none.Value);
Show(() => (int)none);
Show(() => none.ToString().Length);
none++; some++; some += 2;
long? wide = some;
double? half = some / 3.0;
Console.WriteLine($"[{none}] {wide} {half:F2} {(int?)half}");
bool? unknown = null;
Console.WriteLine($"[{unknown & false}] [{unknown & true}] [{unknown | true}] [{!unknown}] {unknown == true}");
object boxed = some;
Console.WriteLine(boxed.GetType().Name + " " + ((object)none == null) + " " + (boxed as int?) + " " + (boxed as long?));
