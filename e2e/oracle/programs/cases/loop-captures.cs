static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

var actions = new List<Func<int>>();
for (int i = 0; i < 3; i++) actions.Add(() => i);
for (int i = 0; i < 3; i++) { int copy = i; actions.Add(() => copy += 10); }
foreach (var item in new[] { 7, 8 }) actions.Add(() => item);
int left = 2;
while (left-- > 0 && left is var seen) actions.Add(() => seen);
Print(actions.Select(action => action()));
Print(actions.Select(action => action()));
