static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

Print(Walk());
for (int i = 0; i < 4; i++)
{
    switch (i)
    {
        case 0: continue;
        default: Console.Write("d"); goto case 1;
        case 1: try { if (i == 2) break; if (i == 3) goto done; Console.Write("1"); } finally { Console.Write("f"); } break;
    }
    Console.Write(";");
}
done:
Console.WriteLine(Nested());
int x; bool flag = args.Length == 0;
if (flag && (x = 1) > 0) Console.WriteLine(x);
if (!(flag is true and var same)) return; Console.WriteLine(same);
string late; void Assign() => late = "late"; Assign(); Console.WriteLine(late);
int y; switch (flag) { case true: y = 1; break; case false: y = 2; break; } Console.WriteLine(y);
int z; while (true) { z = 3; break; } Console.WriteLine(z);
int w; try { w = int.Parse("q"); } catch (FormatException) { w = -1; } Console.WriteLine(w);
var map = new Dictionary<int, int> { [1] = 2 };
if (map?.TryGetValue(1, out var found) == true) Console.WriteLine(found);
if (flag ? map.TryGetValue(1, out var other) : false) Console.WriteLine(other);
if (map?.TryGetValue(1, out var third) ?? false) Console.WriteLine(third);
if (flag && map.TryGetValue(1, out var fourth) is true) Console.WriteLine(fourth);
static int Nested() { try { try { throw new Exception("a"); } catch { throw; } finally { Console.Write("inner"); } } catch (Exception e) when (e.InnerException.Message == "") { return 1; } catch { return 2; } }
static IEnumerable<int> Walk() { int n = 0; top: yield return n; if (++n < 3) goto top; switch (n) { case 3: yield return 30; yield break; } yield return -1; }
