string[] words = ["pear", "fig", "plum", "apple"];
foreach (var (index, word) in words.Index()) Console.Write($"{index}{word} ");
Console.WriteLine(string.Join(",", words.UnionBy(["banana", "kiwi"], word => word.Length)));
Console.WriteLine(string.Join(",", words.IntersectBy([4, 5], word => word.Length)));
new Random(7).Shuffle(words);
Console.WriteLine(string.Join(",", words));

var second = TimeSpan.FromSeconds(1);
Console.WriteLine(new Regex("^P", RegexOptions.IgnoreCase, second).IsMatch("pear"));
Console.WriteLine(Regex.Replace("a1B2", "[a-z]", "_", RegexOptions.IgnoreCase, second));
Console.WriteLine(Regex.Split("a1b", @"\d", RegexOptions.None, second).Length);
Console.WriteLine(Convert.ToHexStringLower(new byte[] { 10, 255 }));
Console.WriteLine($"{MathF.Exp(1)} {MathF.Log(3)} {MathF.Sin(2)} {MathF.Sqrt(2)} {MathF.Log10(1000)}");

var sizes = words.ToDictionary(word => word, word => word.Length);
Console.WriteLine(string.Join(",", sizes.Where(pair => pair.Value == 4).ToDictionary()));
