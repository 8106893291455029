int Depth(int n) => n == 0 ? 0 : 1 + Depth(n - 1);
Console.WriteLine(Depth(3000));
var many = Enumerable.Range(0, 200000).ToArray();
Console.WriteLine($"{many.Max()} {string.Concat(many).Length} {new string(many.Select(_ => 'a').ToArray()).Length} {Convert.ToBase64String(new byte[200000]).Length}");
var list = new List<int>(many);
list.InsertRange(0, many);
list.Sort();
Console.WriteLine(list[^1] + " " + new string(',', 200000).Split(',').Length + " " + Regex.Split(new string('a', 50000), "(a)").Length);
