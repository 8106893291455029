static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

var people = new[] { new Person("a", 3), new Person("b", 1) { Tags = ["t"] } };
var q = from p in people let n = p.Name.ToUpper() from t in p.Tags.DefaultIfEmpty("-") where people.Any(o => o.Age >= p.Age && n != t) orderby p.Age select new { n, t, Count = (from o in people where o != p select o.Age + p.Age).Sum() };
Print(q);
Console.WriteLine(people.GroupBy(p => p.Age > 1, (old, group) => (old, Names: string.Join("", group.Select(p => p.Name)))).ToDictionary(x => x.old, x => x.Names)[true]);
Console.WriteLine(people.Select((p, i) => (p.Name, i)).Where(x => x.i > 0).Select(x => x.Name).Single());
Func<int, Func<int, Func<int, int>>> add = a => b => c => a + b + c; Console.WriteLine(add(1)(2)(3));
Func<int, int> fib = null; fib = n => n < 2 ? n : fib(n - 1) + fib(n - 2); Console.WriteLine(fib(15));
TryIt tryIt = (string text, out int n) => int.TryParse(text, out n); Console.WriteLine(tryIt("4", out var four) && four == 4);
Console.WriteLine(Shape.All.Sum(s => s.Area) + " " + Shape.All[0] + Shape.All[1].Equals(new Shape.Square(2)));
Console.WriteLine(new Cfg { Key = "k" }.Key + Cfg.Instance.Value.Key);
delegate bool TryIt(string text, out int n);
record Person(string Name, int Age) { public string[] Tags { get; init; } = []; }
abstract record Shape { public abstract double Area { get; } public static readonly Shape[] All = [new Circle(1), new Square(2)];
  public sealed record Circle(double R) : Shape { public override double Area => 3 * R * R; }
  public sealed record Square(double Area) : Shape { public override double Area { get; } = Area * 2; } }
class Cfg { public required string Key { get; init; } public static readonly Lazy<Cfg> Instance = new(() => new() { Key = "lazy" }); }
