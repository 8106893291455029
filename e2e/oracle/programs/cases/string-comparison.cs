string built = new StringBuilder("ab").Append('c').ToString();
Console.WriteLine($"{built == "abc"} {built != "ABC"} {built.Equals("ABC", StringComparison.OrdinalIgnoreCase)} {string.Equals(null, built)}");
Console.WriteLine($"{"a".CompareTo("B")} {"a".CompareTo("A")} {string.Compare("a", "A", true)} {string.CompareOrdinal("a", "B")} {string.Compare(null, "")} {"é".CompareTo("f")}");
Console.WriteLine($"{string.Compare("a", "B", StringComparison.Ordinal)} {string.Compare("a", "B", StringComparison.OrdinalIgnoreCase)} {"co-op".CompareTo("coop")}");
Console.WriteLine($"{"e\u0301" == "é"} {"e\u0301".Normalize() == "é"} {"e\u0301".CompareTo("é")} {"e\u0301".IndexOf("e")} {"e\u0301".Contains("e")}");
