static void Swap<T>(ref T left, ref T right) { var held = left; left = right; right = held; }
static bool Split(string text, out string head, out int length) { head = text.Substring(0, 1); length = text.Length; return length > 1; }
static void Twice(ref int a, ref int b) { a++; b *= 10; }
static int Peek(in int value) => value + 1;
int x = 1, y = 2;
Swap(ref x, ref y);
var words = new[] { "a", "b" };
Swap(ref words[0], ref words[1]);
var holder = new Holder();
Swap(ref holder.Value, ref Holder.Shared);
Console.WriteLine($"{x} {y} {words[0]} {holder.Value} {Holder.Shared}");
if (Split("hello", out var first, out int size)) Console.WriteLine(first + size);
Split("z", out first, out _);
Twice(ref x, ref x);
Console.WriteLine(first + x + Peek(x));

class Holder { public int Value = 3; public static int Shared = 4; }
