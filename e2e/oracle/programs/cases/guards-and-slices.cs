void Try(Action action)
{
    try { action(); Console.WriteLine("passed"); }
    catch (ArgumentException error) { Console.WriteLine($"{error.GetType().Name}: {error.Message}"); }
}

string missing = null;
string[] words = ["", " \t", "word"];
int size = -2;
Try(() => ArgumentNullException.ThrowIfNull(missing));
Try(() => ArgumentNullException.ThrowIfNull(missing, "other"));
Try(() => ArgumentException.ThrowIfNullOrEmpty(missing));
Try(() => ArgumentOutOfRangeException.ThrowIfNegative(size + 1));
for (int index = 0; index < words.Length; index++)
{
    Try(() => ArgumentException.ThrowIfNullOrEmpty(words[index]));
    Try(() => ArgumentException.ThrowIfNullOrWhiteSpace(words[index]));
}

List<int> numbers = [1, 2, 3, 4];
Console.WriteLine(string.Join(",", numbers[1..^1]) + " " + numbers.Slice(3, 1)[0]);
Try(() => numbers.Slice(3, 2));
