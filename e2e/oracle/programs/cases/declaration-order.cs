// All of this is legal, although it resembles mistakes that are marked.
int Twice() => 2 * Base();
int seed = 4;
Console.WriteLine(Twice());
int Base() => seed;

int late;
void Fill() => late = 7;
Fill();
Console.WriteLine(late);

Console.WriteLine(Name());
int unborn = 1;
string Name() => nameof(unborn);

int Outer()
{
    int own = 1;
    int Inner() => own + seed;
    return Inner() + Helper();
}
int Helper() { int mine = 2; int Deep() => mine; return Deep(); }
Console.WriteLine(Outer() + unborn);

for (int i = 0; i < 1; i++) Console.WriteLine(i);
foreach (int i in new[] { 1 }) Console.WriteLine(i);
while (int.TryParse("x", out var parsed)) { }
{ int parsed = 2; Console.WriteLine(parsed); }
Func<int, int> shadow = x => { int later = x; return later; };
int later = shadow(3);
object boxed = 1L;
Console.WriteLine(boxed switch { 1 => "int", 1L => "long", var other when later > 3 => "late", _ => "other" });
Console.WriteLine(later switch { 3 when seed > 9 => "guarded", 3 => "three", _ => "other" });
Console.WriteLine($"{(later > 1 ? "a" : "b")} {new Holder().Size} {Kind.Kind}");

enum Kind { Kind };
class Holder
{
    [field: NonSerialized] public int Size { get; set; } = 1;
    protected internal virtual void First() { }
    private protected virtual void Second() { }
};
struct Sized { public const int Most = 1; static int count = 2; public int Next => count; }
