Console.WriteLine("start");
Console.WriteLine(Config.Name);
Console.WriteLine(Config.Next() + " " + Config.Next());
Console.WriteLine(Cache<int>.Hits++ + " " + Cache<int>.Hits + " " + Cache<string>.Hits);
for (int i = 0; i < 2; i++)
{
    try { Console.WriteLine(Broken.Value); }
    catch (TypeInitializationException e) { Console.WriteLine(e.Message + " " + e.InnerException.Message); }
}

static class Config
{
    public const string Name = "job" + "-" + nameof(Config);
    static int s_early = s_late + 1;
    static int s_late = 10;
    static Config() { Console.WriteLine($"initialized {s_early} {s_late}"); }
    public static int Next() => ++s_late;
}
class Cache<T> { public static int Hits; }
class Broken
{
    public static int Value;
    static Broken() { throw new Exception("no settings"); }
}
