static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

var email = new Regex(@"(?<user>[\w.]+)@(\w+)\.(?<top>com|org)\b", RegexOptions.IgnoreCase | RegexOptions.Compiled);
var text = "Write to ada.l@Example.COM or bo@site.org, not x@y.net.";
var match = email.Match(text);
Console.WriteLine($"{match.Success} {match.Index} {match.Length} {match} {match.Groups["user"].Value} {match.Groups[1]} {match.Groups[3]} {match.Groups.Count} {match.NextMatch().Value}");
foreach (Match each in email.Matches(text)) Console.WriteLine(each.Groups["top"].Index);
Print(Regex.Matches("a1 b22 c333", @"\d+").Select(found => int.Parse(found.Value)));
var none = email.Match("nothing");
Console.WriteLine($"{none.Success} [{none.Value}] [{none.Groups[1].Value}] {match.Groups["absent"].Success} {email}");
Console.WriteLine($"{Regex.IsMatch("2024-03-15", @"^\d{4}-\d\d-\d\d$")} {Regex.IsMatch("abc\n", "^abc$")} {Regex.IsMatch("é٣", @"^\w\d$")} {Regex.Matches("aaa", "a*?").Count}");
Show(() => Regex.IsMatch(null, "a"));
