var holder = new Holder();
holder.Field.Bump();
holder.Fixed.Bump();
holder.Property.Bump();
holder.Field.Inner.Value += 10;
var copy = holder.Field;
copy.Inner.Value = -1;
Console.WriteLine($"{holder.Field} {holder.Fixed} {holder.Property} {copy}");
IBump boxed = copy;
var alias = boxed;
boxed.Bump();
((Counter)boxed).Bump();
Console.WriteLine($"{copy} {boxed} {alias}");
static void ByRef(ref Counter counter) => counter.Bump();
static void ByIn(in Counter counter) => counter.Bump();
static T Generic<T>(T value) where T : IBump { value.Bump(); value.Bump(); return value; }
ByRef(ref copy);
ByIn(copy);
Console.WriteLine($"{copy} {Generic(copy)} {copy}");
var array = new[] { copy, copy };
foreach (var item in array) item.Bump();
array[1].Bump();
var cloned = (Counter[])array.Clone();
cloned[0].Reset();
Console.WriteLine($"{array[0]} {array[1]} {cloned[0]}");
Action captured = () => copy.Bump(), bound = copy.Bump;
captured(); bound(); bound();
Counter? maybe = copy;
maybe.Value.Bump();
maybe?.Bump();
Console.WriteLine($"{copy} {maybe} {copy.BumpAndGet() + copy.BumpAndGet()} {copy}");

interface IBump { void Bump(); }
struct Cell { public int Value; }
struct Counter : IBump
{
    public int Count;
    public Cell Inner;
    public void Bump() => Count++;
    public int BumpAndGet() { Bump(); return Count; }
    public void Reset() => this = default;
    public override string ToString() => Count + "/" + Inner.Value;
}
class Holder
{
    public Counter Field;
    public readonly Counter Fixed;
    public Counter Property { get; set; }
}
