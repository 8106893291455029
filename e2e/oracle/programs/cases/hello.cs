Console.WriteLine("Hello, world!");
Console.Write("no break");
Console.WriteLine();
Console.WriteLine(42);
Console.WriteLine(true);
Console.WriteLine('c');
Console.WriteLine(1.5);
