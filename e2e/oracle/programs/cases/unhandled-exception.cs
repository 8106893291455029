Console.WriteLine("before");
var ages = new Dictionary<string, int>();
Console.WriteLine(ages["Ada"]);
Console.WriteLine("after");
