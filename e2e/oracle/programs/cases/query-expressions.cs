static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

var people = new[] { new { Name = "Ada", Age = 36, Team = 1 }, new { Name = "Bo", Age = 17, Team = 2 }, new { Name = "Cy", Age = 36, Team = 1 } };
var teams = new[] { new { Id = 1, Title = "red" }, new { Id = 3, Title = "blue" } };
Print(from p in people where p.Age > 18 orderby p.Age, p.Name descending select p.Name);
Print(from p in people let initial = p.Name[0] from n in new[] { 1, 2 } where n <= p.Team select $"{initial}{n}");
Print(from p in people group p.Name by p.Age into g orderby g.Key select g.Key + ":" + string.Concat(g));
Print(from p in people join t in teams on p.Team equals t.Id select p.Name + t.Title);
Print(from t in teams join p in people on t.Id equals p.Team into members select (t.Title, members.Count()));
Print(from int n in new ArrayList { 1, 2 } select n * n);
