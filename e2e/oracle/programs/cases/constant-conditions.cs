const bool Verbose = false;
string prefix = "log: ", name = "Andy";
int calls = 0;
string Decorate(string text) => prefix + text;

Func<string> greet = () => Verbose ? Decorate(prefix) : name;
Func<bool> count = () => Verbose && ++calls > 0;
Func<bool> parse = () => !Verbose || (int.TryParse(prefix, out calls) && name is { Length: var length } && length > 0);
Console.WriteLine($"{greet()} {count()} {parse()} {calls}");
Console.WriteLine(new Job().Describe()());

class Job
{
    const int Level = 1;
    string detail = "detail";
    string More() => detail;
    public Func<string> Describe() => () => Level > 1 ? detail + More() + this : "brief";
}
