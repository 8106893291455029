static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

var level = Level.Medium;
Console.WriteLine($"{level} {(int)level} {level + 1} {(Level)42} {level > Level.Low} {Level.High - Level.Low} {level:D} {default(Level)}");
level++;
Console.WriteLine(level.ToString().ToLower() + level.CompareTo(Level.Low));
Console.WriteLine(Enum.Parse<Level>("high", true) + " " + (Level)Enum.Parse(typeof(Level), "5"));
Console.WriteLine(Enum.TryParse("Nope", out Level parsed) + " " + parsed + " " + Enum.IsDefined(typeof(Level), 6));
Show(() => Enum.Parse<Level>("Nope"));
foreach (Level each in Enum.GetValues(typeof(Level))) Console.Write($"{each}={(int)each} ");
Print(Enum.GetNames<Level>());
object boxed = level;
Console.WriteLine($"{boxed} {boxed is Level} {(int)boxed} {boxed.Equals(6)} {boxed.GetType().Name}");

enum Level { Low = 1, Medium = 5, High }
