static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

var words = new[] { "pear", "Fig", "apple", "Äpfel", "fig", "_x", "10", "9" };
Print(words.OrderBy(word => word));
Print(words.OrderBy(word => word, StringComparer.Ordinal));
Print(words.OrderByDescending(word => word, new ByLength()));
Print(words.Distinct(new ByLength()));
Array.Sort(words, Comparer<string>.Create((a, b) => string.CompareOrdinal(b, a)));
Print(words);

class ByLength : IComparer<string>, IEqualityComparer<string>
{
    public int Compare(string a, string b) => a.Length.CompareTo(b.Length);
    public bool Equals(string a, string b) => a.Length == b.Length;
    public int GetHashCode(string text) => text.Length;
}
