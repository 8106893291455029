Repository<int> numbers = new Sorted();
numbers.Add(3); numbers.Add(1);
Console.WriteLine(numbers.Describe() + " " + numbers.Map(n => n * 0.5).Describe());
Console.WriteLine(new Labelled<char, bool>('k').Describe());
IProducer<object> producer = new Constant<string>("covariant");
Action<string> consume = (Action<object>)(value => Console.WriteLine(value));
consume((string)producer.Produce());
Console.WriteLine($"{producer is IProducer<string>} {producer is IProducer<int>} {(object)new Constant<int>(1) is IProducer<object>} {new Outer<long>.Inner<char>()}");

interface IProducer<out T> { T Produce(); }
record Constant<T>(T Value) : IProducer<T> { public T Produce() => Value; }
class Repository<T>
{
    protected readonly List<T> items = new();
    public virtual void Add(T item) => items.Add(item);
    public virtual Repository<R> Map<R>(Func<T, R> map) { var result = new Repository<R>(); items.ForEach(item => result.Add(map(item))); return result; }
    public string Describe() => typeof(T).Name + ":" + string.Join(",", items);
}
class Sorted : Repository<int>
{
    public override void Add(int item) { base.Add(item); items.Sort(); }
    public override Repository<R> Map<R>(Func<int, R> map) => base.Map(n => map(n + 10));
}
class Labelled<K, V> : Repository<(K, V)> { public Labelled(K key) => Add((key, default)); }
class Outer<A> { public class Inner<B> { public override string ToString() => typeof(A).Name + typeof(B).Name + GetType(); } }
