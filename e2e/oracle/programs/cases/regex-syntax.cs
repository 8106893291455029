static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

static string Describe(Match match) =>
    match.Index + ":" + string.Join("|", match.Groups.Cast<Group>().Select(group => group.Success ? string.Join("+", group.Captures) : "-"));
(string Pattern, string Text)[] trials =
{
    (@"(?:(a)|(b))+", "abba"), (@"(a*)*b", "aab"), (@"(a*)+", "b"), (@"(a|ab)(c|bcd)(d*)", "abcd"), (@"(a?){3}b", "ab"),
    (@"(a)?\1b", "b aab"), (@"(?<x>\w)\k<x>", "hello"), (@"(?i)(a)\1", "aA"), (@"(?<x>a)|(?<x>b)(c)", "abc"), (@"(\d+?)(\d{2,3})", "123456"),
    (@"(?>a+)ab|b", "aaab"), (@"(?<=(\d+)(\d+))x", "1053x"), (@"(?<!\$)\b\d+", "$5 67"), (@"(?=(\w+))\w", "ab"), (@"(?!(a))\w", "ab"),
    (@"a(?i)b(?-i)c", "aBc aBC"), (@"(?i:[a-c])[^A]", "Ba bA"), (@"(?i)[^a]", "Ab"), (@"(?i)\p{Lu}+", "aB1"), (@"(?n)(a)(?<k>b)", "ab"),
    (@"(?m)^\w$", "a\nb\r\nc"), (@"(?s)a.b", "a\nb"), (@"a.b", "a\rb a\nb"), (@"\w\Z", "a\n"), (@"\w\z", "a\n"), (@"\G\d", "12 3"),
    ("(?x) a \\  b # note\n [ ] c +", "a b cc"), (@"a(?#note)+", "aa"), (@"[]a]+", "a]"), (@"[^]a]", "]b"), (@"[a-z-[aeiou]]+", "spark"),
    (@"[\w-.]+", "a-b.c"), (@"[a\-z]+", "a-zb"), (@"[+--]+", "+,-."), (@"[\b\x41-\u0043\101]+", "AC"), (@"x{,2}|y{2,}|z{", "x{,2} yyy z{"),
    (@"\cI\e?\0?\11", "\t\t"), (@"\p{L}\P{L}", "é1"), (@"[^\W\d_]+", "né_1"), (@"^..$", "😀"), (@"\B\w", "ab c"), (@"(ab){1,2}?c|()", "ababc"),
    (@"(?:a|ab)*?c", "abac"), (@"((a)|b)*", "ab"), (@"<(\w+)>.*?</\1>", "<a><b></b></a>"), (@"\<a\ \/\-", "<a /-"),
};
foreach (var (pattern, text) in trials) Show(() => pattern + "  " + string.Join(" ", Regex.Matches(text, pattern).Select(Describe)));
Console.WriteLine(Regex.IsMatch(new string('a', 100000), "^(?:a|b)*$"));
var latin = string.Concat(Enumerable.Range(0, 0x250).Select(code => (char)code)) + "\u0301\u0903\u0660\u2003\u200D\u203F\u212A";
Print(new[] { @"\w", @"\s", @"\d", @"\b", @"\p{P}", "(?i)[a-z]", "(?i)[À-ÿ]", "(?i)k" }.Select(pattern => Regex.Count(latin, pattern)));
