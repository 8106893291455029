static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

var numbers = new[] { 5, 8, 1, 8, 3, 10 };
Print(numbers.Where(n => n > 3).Select(n => n * 1.5));
Print(numbers.Select((n, index) => $"{index}:{n}").Skip(1).Take(3));
Print(numbers.TakeWhile(n => n != 1).Concat(numbers.SkipWhile(n => n != 3)).Append(0).Prepend(-1));
Print(numbers.Distinct().OrderByDescending(n => n));
Print(numbers.Zip("abc", (n, c) => $"{c}{n}"));
Print(numbers.Chunk(4).Select(chunk => chunk.Length));
Print(new[] { "ab", "c" }.SelectMany(word => word));
Print(Enumerable.Repeat("x", 2).Concat(Enumerable.Range(1, 2).Select(n => n.ToString())).Reverse());
Print(numbers.Union(new[] { 2 }).Except(new[] { 8 }).Intersect(new[] { 2, 3, 5 }));
Console.WriteLine($"{numbers.Any()} {numbers.All(n => n > 1)} {numbers.Contains(3)} {numbers.Count(n => n == 8)} {numbers.SequenceEqual(numbers.ToList())}");
