static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

Console.WriteLine(Regex.Replace("  many   spaces ", @"\s+", " "));
Console.WriteLine(Regex.Replace("2024-03-15", @"(?<y>\d+)-(\d+)-(\d+)", "$2.$1.${y} $$ $& $9 ${z}"));
Console.WriteLine(Regex.Replace("snake_case_name", "_([a-z])", match => match.Groups[1].Value.ToUpper()));
Console.WriteLine(Regex.Replace("4111 1111 1111 1234", @"\d(?=[\d ]{4})", "*"));
Console.WriteLine(Regex.Replace("abc", "x*", "-") + " " + new Regex("a").Replace("aaaa", "b", 2) + " " + Regex.Replace("abc", "b", "[$`|$'|$_|$+|$0]"));
Print(Regex.Split("a1b22c", @"\d+"));
Print(Regex.Split("a+b-c", "([+-])|(x)"));
Print(Regex.Split("camelCaseName", "(?<!^)(?=[A-Z])"));
Print(Regex.Split("abc", ""));
Console.WriteLine(Regex.Escape("1+1 = (2)? [a]{b} #.\n"));
