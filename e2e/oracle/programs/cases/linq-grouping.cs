static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

var sales = new[] { (City: "Oslo", Item: "tea", Amount: 3), (City: "Rome", Item: "tea", Amount: 5), (City: "Oslo", Item: "jam", Amount: 4), (City: "Bern", Item: "jam", Amount: 5) };
foreach (var group in sales.GroupBy(sale => sale.City)) Console.WriteLine($"{group.Key} {group.Count()} {group.Sum(sale => sale.Amount)}");
Print(sales.GroupBy(sale => new { sale.Item, Big = sale.Amount > 3 }, sale => sale.City).Select(group => group.Key + string.Concat(group)));
Print(sales.OrderByDescending(sale => sale.Amount).ThenBy(sale => sale.City).Select(sale => sale.City));
var byItem = sales.ToLookup(sale => sale.Item, sale => sale.Amount);
Console.WriteLine(byItem["jam"].Sum() + " " + byItem["none"].Count());
Print(sales.DistinctBy(sale => sale.City).ToDictionary(sale => sale.City, sale => sale.Amount));
Show(() => sales.ToDictionary(sale => sale.City));
Print(sales.Join(new[] { ("tea", 1.5) }, sale => sale.Item, price => price.Item1, (sale, price) => sale.Amount * price.Item2));
