static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

Print(BitConverter.GetBytes(258).Concat(BitConverter.GetBytes(-2L)).Concat(BitConverter.GetBytes(1.5f)).Concat(BitConverter.GetBytes('é')));
var bytes = new byte[] { 1, 2, 3, 4, 5, 6, 7, 200, 9 };
Console.WriteLine($"{BitConverter.ToInt32(bytes, 4)} {BitConverter.ToUInt32(bytes, 4)} {BitConverter.ToInt64(bytes, 0)} {BitConverter.ToDouble(bytes, 1)} {BitConverter.DoubleToInt64Bits(double.NaN)}");
Show(() => BitConverter.ToInt32(bytes, 7));
Show(() => BitConverter.ToInt32(bytes, 9));
