var text = "It was the best of times, it was the worst of times; it was the age of wisdom.";
var counts = new Dictionary<string, int>();
foreach (var word in text.ToLower().Split(new[] { ' ', ',', ';', '.' }, StringSplitOptions.RemoveEmptyEntries))
    counts[word] = counts.TryGetValue(word, out var count) ? count + 1 : 1;
foreach (var pair in counts.OrderByDescending(pair => pair.Value).ThenBy(pair => pair.Key).Take(6))
    Console.WriteLine($"{pair.Key,-8}{pair.Value,3} {new string('#', pair.Value)} {(double)pair.Value / counts.Values.Sum():P1}");
