static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

decimal price = 19.99m;
Console.WriteLine(price * 3);
Console.WriteLine(0.1m + 0.2m == 0.3m);
Console.WriteLine(1m / 3 + " " + 2m / 3 + " " + 10m / 4 + " " + 1.50m + " " + 1.50m * 2.0m + " " + 7.5m % 2);
Console.WriteLine(Math.Round(2.345m, 2) + " " + Math.Round(2.345m, 2, MidpointRounding.AwayFromZero));
Console.WriteLine((int)price + " " + (double)price + " " + (decimal)0.1 + " " + (decimal)1.1f);
price += 1; price++; price = -price;
Console.WriteLine($"{price:N1} {price:F3} {price < 0}");
Show(() => decimal.MaxValue + Math.Abs(price));
Show(() => price / (price - price));
Console.WriteLine(new[] { 1.10m, 2.205m }.Sum() + " " + decimal.Parse("1,234.500"));
