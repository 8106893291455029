static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

var parts = new List<(string Name, int N)> { ("a", 1) };
var p = parts[0]; p.N++; Console.WriteLine(parts[0].N);
var arr = parts.ToArray(); arr[0].N = 7; Console.WriteLine(parts[0].N + " " + arr[0].N);
var d = new Dictionary<int, (int A, int[] B)> { [0] = (1, new[] { 1 }) };
d.TryGetValue(0, out var v); v.A = 9; v.B[0] = 9; Console.WriteLine(d[0].A + " " + d[0].B[0]);
var filled = new (int, int)[3]; Array.Fill(filled, (1, 1)); filled[0].Item1++; Print(filled);
var rep = Enumerable.Repeat((X: 1, Y: 2), 2).ToArray(); rep[1].X = 5; Print(rep);
Func<(int X, int Y), int> f = q => ++q.X; var src = (X: 1, Y: 1); f(src); Console.WriteLine(src);
