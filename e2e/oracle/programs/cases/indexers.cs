var grid = new Grid { [0, 1] = 5 };
grid[0, 1] += 2;
grid[1, 1]++;
Console.WriteLine(grid[0, 1] + " " + grid[1, 1] + " " + grid["total"]);

class Grid
{
    private readonly Dictionary<(int, int), int> _cells = new();
    public int this[int row, int column]
    {
        get => _cells.TryGetValue((row, column), out var value) ? value : 0;
        set { Console.WriteLine($"set {row},{column}"); _cells[(row, column)] = value; }
    }
    public string this[string name] => name + "=" + _cells.Values.Sum();
}
