double tenth = 0.1;
Console.WriteLine(tenth + 0.2);
Console.WriteLine(tenth * 3 == 0.3);
foreach (var value in new[] { 1.0, -0.0, 100.5, 1e14, 1e15, 1e16, 1e17, 123456789012345678, 1234567890123456.7, 1e21, 0.0001, 0.00001, 1.5e-10, 1.0 / 3, double.MaxValue, double.Epsilon, double.NaN, double.NegativeInfinity })
    Console.WriteLine(value);
Console.WriteLine(5.5 % 2 + " " + -5.5 % 2);
double nan = double.NaN;
Console.WriteLine($"{nan == nan} {nan.Equals(nan)} {nan < 1} {!(nan >= 1)} {nan.CompareTo(0)}");
