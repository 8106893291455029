namespace Outer.Inner
{
    interface IShape
    {
        string Name { get; }
        string Describe() => Use(p1 => Name);
    }

    abstract partial class Shape<T> : IShape
    {
        enum Kind { A, B }
        delegate void Changed();
        int width, height;
        public abstract string Name { get; }
        string Label => Use(p2 => Name);
        string Late { set { Use(p3 => value); } get { return Use(p4 => p4); } }
        event Action Moved { add { Use(p5 => value.ToString()); } remove { } }
        partial void Hook(string a);
        ~Shape() { var s = ""; Use(p6 => s + width); }
        public static implicit operator string(Shape<T> shape) => Use(p7 => shape.Name);
        public static Shape<T> operator -(Shape<T> shape) { Use(p8 => shape.Name); return shape; }
        string this[int index] { get => Use(p9 => index + ""); set => Use(p10 => value + index); }
    }

    partial class Shape<T>
    {
        partial void Hook(string a) { Use(p11 => a); }
        void Generic<U, V>(string a) { Use(p12 => a); Use(p13 => p13); }
        string IShape.Describe() => Use(p14 => p14);
        class Nested { void M() { Use(p15 => p15); } }
    }

    struct Size
    {
        string unit = Use(p16 => p16);
        static string shared = Use(p17 => p17);
        public Size(string a) { Use(p18 => a); }
    }

    static class Tools
    {
        static string shared = Use(p19 => p19);
        static string Twice(this string a, params string[] rest) => Use(p20 => a + rest[0]);
    }
}
