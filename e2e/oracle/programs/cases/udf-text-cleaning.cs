static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

static string WithoutAccents(string text) => new string(text.Normalize(NormalizationForm.FormD)
    .Where(c => CharUnicodeInfo.GetUnicodeCategory(c) != UnicodeCategory.NonSpacingMark).ToArray());
static string Slug(string text) => Regex.Replace(WithoutAccents(text).ToLowerInvariant(), "[^a-z0-9]+", "-").Trim('-');
Console.WriteLine(Slug("  Crème Brûlée — São Paulo!  "));
static string Mask(string email) => email.IndexOf('@') is > 0 and var at ? email[0] + new string('*', at - 1) + email[at..] : email;
Console.WriteLine(Mask("michael@example.org") + " " + Mask("@x"));
Print("aZ1 -€(".Select(char.GetUnicodeCategory));
Console.WriteLine("a1b2".Sum(char.GetNumericValue) + " " + "a\r\nb\rc".ReplaceLineEndings("|"));
int hits = 0;
Console.Out.WriteLine("{0} {1}", System.Threading.Interlocked.Increment(ref hits), hits);
