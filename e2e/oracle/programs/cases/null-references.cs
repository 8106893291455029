static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

string text = null;
int[] array = null;
List<int> list = null;
Func<int> function = null;
object boxed = null;
Widget widget = null;
Show(() => text.Length);
Show(() => text.ToUpper());
Show(() => text.ToString());
Show(() => text.Equals("a"));
Show(() => text + "a" + null + 1);
Show(() => array[0]);
Show(() => list.Count);
Show(() => list.Any());
Show(() => function());
Show(() => (int)boxed);
Show(() => boxed.ToString());
Show(() => boxed.GetHashCode());
Show(() => widget.Size);
Show(() => widget.Size = 1);
Show(() => widget.Constant());
Show(() => { foreach (var item in list) { } return 0; });

class Widget
{
    public int Size;
    public int Constant() => 1;
}
