var random = new Random(1);
for (int i = 0; i < 40; i++) Console.Write(Math.Pow(Math.Round(random.NextDouble() * 4 - 1, 3), random.Next(-40, 40)) + " ");
Console.WriteLine($"{Math.Pow(1.05, 30)} {Math.Pow(2, 1023)} {Math.Pow(2, -1074)} {Math.Pow(0, -1)} {Math.Pow(-8, 1 / 3.0)} {Math.Pow(-1, 1e9)} {Math.Pow(double.NaN, 0)} {Math.Pow(9, 0.5)}");
foreach (int exponent in new[] { -307, -306, -303, -290, 284, 290, 294, 308, 309 })
    Console.WriteLine($"{Math.Pow(10, exponent)} {Math.Pow(-0.1, exponent)}");
