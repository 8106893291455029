var city = "Oslo";
var a = new { Name = "Ada", Age = 36, city, city.Length };
var b = new { Name = "Ada", Age = 36, city, city.Length };
Console.WriteLine(a);
Console.WriteLine($"{a.Equals(b)} {a == b} {a.GetHashCode() == b.GetHashCode()} {a.city}");
Console.WriteLine(new { Inner = new { Flag = true, Letter = 'x', Missing = (string)null }, Ratio = 0.5 });
Console.WriteLine(new[] { a, b, a with { Age = 1 } }.Distinct().Count());
