var text = "  Hello, World!  ".Trim();
Console.WriteLine($"{text.Length} {text.ToUpper()} {text.ToLowerInvariant()} {text.Substring(7)} {text.Substring(0, 4)} {text[4]}");
Console.WriteLine($"{text.IndexOf('o')} {text.LastIndexOf("o")} {text.IndexOf("o", 5)} {text.IndexOf("world", StringComparison.OrdinalIgnoreCase)} {text.IndexOfAny(new[] { ',', '!' })} {text.IndexOf("")}");
Console.WriteLine($"{text.Contains("lo,")} {text.StartsWith("hello")} {text.EndsWith('!')} {text.Replace("l", "$&")} {text.Replace('o', '0')} {text.Remove(5)} {text.Insert(5, "!")}");
Console.WriteLine($"[{"7".PadLeft(3, '0')}] [{"ab".PadRight(4)}] [{"xxaxx".TrimStart('x')}] [{"a.,".TrimEnd('.', ',')}]");
Console.WriteLine($"{string.IsNullOrEmpty("")} {string.IsNullOrWhiteSpace(" \t")} {string.Concat("a", 1, 'c')} {string.Empty.Length} {new string(text.Reverse().ToArray())}");
Console.WriteLine("straße ǆ ÉÈ".ToUpper() + "ΟΔΟΣ".ToLower() + "😀".Length);
