static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

IEnumerable<int> Numbers(int limit)
{
    Console.WriteLine("start");
    try
    {
        for (int i = 1; ; i++)
        {
            if (i > limit) yield break;
            yield return i;
        }
    }
    finally { Console.WriteLine("cleanup"); }
}
var numbers = Numbers(3);
Console.WriteLine("made");
foreach (var n in numbers) { Console.WriteLine(n); if (n == 2) break; }
Console.WriteLine(numbers.Sum());
static IEnumerable<int> Down(int from) { while (from > 0) yield return from--; }
var down = Down(3);
Print(down.Concat(down));
using var cursor = down.GetEnumerator();
while (cursor.MoveNext()) Console.Write(cursor.Current);
