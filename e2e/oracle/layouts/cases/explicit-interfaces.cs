class Library<T> : IDisposable, IComparable<Library<T>>, IEnumerable<List<int?>>, IEquatable<(int a, DateTime[] b)>
{
    void IDisposable.Dispose() => Use(a => a);
    int IComparable<Library<T>>.CompareTo(Library<T> other) => Use(b => b + other).Length;
    IEnumerator<List<int?>> IEnumerable<List<Nullable<Int32>>>.GetEnumerator() { Use(c => c); return null; }
    System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() { Use(d => d); return null; }
    bool IEquatable<(int a, DateTime[] b)>.Equals((int a, DateTime[] b) other) => Use(e => e) == "";
}

namespace Jobs
{
    class Outer<T>
    {
        public interface IPair<A, B> { void Run(); string Name { get; } }
        public class Key { }

        class Inside : IPair<Key, T>
        {
            void IPair<Key, T>.Run() => Use(a => a);
            string IPair<Key, T>.Name => Use(b => b);
        }
    }

    class Outside : Outer<int>.IPair<Outside, string>
    {
        void Outer<int>.IPair<Outside, string?>.Run() => Use(a => a);
        public string Name => "";
    }
}
