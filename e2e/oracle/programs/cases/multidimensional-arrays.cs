static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

int[,] matrix = { { 1, 2, 3 }, { 4, 5, 6 } };
var product = new double[2, 2];
for (int i = 0; i < matrix.GetLength(0); i++)
    for (int j = 0; j < 2; j++)
        for (int k = 0; k < matrix.GetLength(1); k++) product[i, j] += matrix[i, k] * matrix[j, k];
foreach (var cell in product) Console.Write(cell + " ");
Console.WriteLine($"{matrix.Length} {matrix.Rank} {matrix}");
Show(() => matrix[0, 3]);
var triangle = new int[5][];
for (int row = 0; row < 5; row++)
{
    triangle[row] = new int[row + 1];
    for (int at = 0; at <= row; at++) triangle[row][at] = at == 0 || at == row ? 1 : triangle[row - 1][at - 1] + triangle[row - 1][at];
}
Print(triangle[4]);
