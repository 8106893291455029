var order = new Order
{
    Id = 7,
    Customer = { Name = "Ada" },
    Lines = { "tea", "milk" },
    Prices = new() { { "tea", 2.5 }, { "milk", 1 } },
    Notes = { ["gift"] = "yes" },
};
Console.WriteLine($"{order.Id} {order.Customer.Name} {string.Join("+", order.Lines)} {order.Prices["milk"]} {order.Notes["gift"]}");
List<Customer> customers = new() { new() { Name = "Bo" }, new Customer() };
Console.WriteLine(customers[0].Name + customers[1].Name);

class Customer { public string Name = "?"; }
class Order
{
    public required int Id { get; init; }
    public Customer Customer { get; } = new Customer();
    public List<string> Lines { get; } = new List<string> { "bag" };
    public Dictionary<string, double> Prices;
    public Dictionary<string, string> Notes = new();
}
