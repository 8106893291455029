static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

var numbers = new[] { 5, 3, 9, 1 };
int[] copy = (int[])numbers.Clone();
Array.Sort(numbers);
Print(numbers);
Array.Reverse(copy);
Print(copy);
Console.WriteLine($"{Array.IndexOf(copy, 3)} {Array.BinarySearch(numbers, 4)} {Array.Exists(copy, n => n > 8)} {Array.Find(copy, n => n > 99)} {numbers}");
Array.Copy(numbers, 1, copy, 0, 2);
Array.Fill(numbers, 7);
Print(Array.ConvertAll(copy, n => n / 2.0));
int minusOne = -1;
Show(() => numbers[4]);
Show(() => numbers[minusOne] = 0);
Show(() => new int[minusOne]);
object[] objects = new string[1];
Show(() => objects[0] = 1);
