// Each namespace is one case. The oracle ships the delegate from Make() through the real serializers;
// the tests run the same text in the playground.

namespace Primitives
{
    public class Case
    {
        public static Func<string> Make()
        {
            int i = 1; long l = 2; double d = 2.5; bool b = true; char c = 'x'; string s = null; int? n = null; decimal m = 1.50m;
            return () => $"{i} {l} {d} {b} {c} {s} {n} {m}";
        }
    }
}

namespace Collections
{
    public class Case
    {
        public static Func<string> Make()
        {
            var list = new List<string> { "a" }; var map = new Dictionary<string, int> { ["k"] = 2 };
            var set = new HashSet<int> { 3 }; int[] array = { 4 }; var loose = new ArrayList { 5 };
            return () => $"{list[0]} {map["k"]} {set.Contains(3)} {array[0]} {loose[0]}";
        }
    }
}

namespace LibraryValues
{
    public class Case
    {
        public static Func<string> Make()
        {
            var day = new DateTime(2020, 1, 2); var id = Guid.Empty; var text = new StringBuilder("a"); var pair = (1, "b");
            return () => $"{day.Day} {id} {text} {pair.Item2}";
        }
    }
}

namespace EnumValue
{
    public enum Color { Red, Green }
    public class Case
    {
        public static Func<string> Make()
        {
            var color = Color.Green;
            return () => color.ToString();
        }
    }
}

namespace Marked
{
    [Serializable] public class Box { public int Size = 1; }
    public class Case
    {
        public static Func<string> Make()
        {
            var box = new Box { Size = 5 };
            return () => $"{box.Size}";
        }
    }
}

namespace Unmarked
{
    public class Box { public int Size = 1; }
    public class Case
    {
        public static Func<string> Make()
        {
            var box = new Box();
            return () => $"{box.Size}";
        }
    }
}

namespace UnmarkedNull
{
    public class Box { public int Size = 1; }
    public class Case
    {
        public static Func<string> Make()
        {
            Box box = null;
            return () => $"{box == null}";
        }
    }
}

namespace UnmarkedStowaway
{
    public class Box { public int Size = 1; }
    public class Case
    {
        public static Func<string> Make()
        {
            var box = new Box(); string s = "fine";
            Func<int> other = () => box.Size;
            return () => s;
        }
    }
}

namespace UnmarkedInMarked
{
    public class Box { public int Size = 1; }
    [Serializable] public class Crate { public Box Inner = new Box(); }
    public class Case
    {
        public static Func<string> Make()
        {
            var crate = new Crate();
            return () => $"{crate.Inner.Size}";
        }
    }
}

namespace UnmarkedInObjectField
{
    public class Box { public int Size = 1; }
    [Serializable] public class Crate { public object Inner = new Box(); }
    public class Case
    {
        public static Func<string> Make()
        {
            var crate = new Crate();
            return () => $"{((Box)crate.Inner).Size}";
        }
    }
}

namespace UnmarkedInList
{
    public class Box { public int Size = 1; }
    public class Case
    {
        public static Func<string> Make()
        {
            var boxes = new List<Box> { new Box() };
            return () => $"{boxes[0].Size}";
        }
    }
}

namespace UnmarkedEmptyList
{
    public class Box { public int Size = 1; }
    public class Case
    {
        public static Func<string> Make()
        {
            var boxes = new List<Box>();
            return () => $"{boxes.Count}";
        }
    }
}

namespace UnmarkedInArray
{
    public class Box { public int Size = 1; }
    public class Case
    {
        public static Func<string> Make()
        {
            var boxes = new[] { new Box() };
            return () => $"{boxes[0].Size}";
        }
    }
}

namespace UnmarkedEmptyArray
{
    public class Box { public int Size = 1; }
    public class Case
    {
        public static Func<string> Make()
        {
            var boxes = new Box[0];
            return () => $"{boxes.Length}";
        }
    }
}

namespace UnmarkedInObjectList
{
    public class Box { public int Size = 1; }
    public class Case
    {
        public static Func<string> Make()
        {
            var boxes = new List<object> { new Box() };
            return () => $"{boxes.Count}";
        }
    }
}

namespace UnmarkedInDictionary
{
    public class Box { public int Size = 1; }
    public class Case
    {
        public static Func<string> Make()
        {
            var boxes = new Dictionary<string, Box> { ["k"] = new Box() };
            return () => $"{boxes["k"].Size}";
        }
    }
}

namespace UnmarkedBase
{
    public class Box { public int Size = 1; }
    [Serializable] public class BigBox : Box { }
    public class Case
    {
        public static Func<string> Make()
        {
            var box = new BigBox();
            return () => $"{box.Size}";
        }
    }
}

namespace MarkedBaseOnly
{
    [Serializable] public class Box { public int Size = 1; }
    public class BigBox : Box { }
    public class Case
    {
        public static Func<string> Make()
        {
            var box = new BigBox();
            return () => $"{box.Size}";
        }
    }
}

namespace UnmarkedRecord
{
    public record Point(int X, int Y);
    public class Case
    {
        public static Func<string> Make()
        {
            var point = new Point(1, 2);
            return () => $"{point.X}";
        }
    }
}

namespace MarkedRecord
{
    [Serializable] public record Point(int X, int Y);
    public class Case
    {
        public static Func<string> Make()
        {
            var point = new Point(1, 2);
            return () => $"{point.X} {point.Y}";
        }
    }
}

namespace Anonymous
{
    public class Case
    {
        public static Func<string> Make()
        {
            var point = new { X = 1 };
            return () => $"{point.X}";
        }
    }
}

namespace TwoFaults
{
    public class Box { public int Size = 1; }
    public class Bag { }
    [Serializable] public class Crate { public Box Inner = new Box(); }
    public class Case
    {
        public static Func<string> Make()
        {
            var crate = new Crate(); var bag = new Bag();
            return () => $"{crate.Inner.Size} {bag != null}";
        }
    }
}

namespace CapturedDelegate
{
    public class Case
    {
        public static Func<string> Make()
        {
            Func<string> inner = () => "inner";
            return () => inner();
        }
    }
}

namespace CapturedClosureDelegate
{
    public class Case
    {
        public static Func<string> Make()
        {
            string s = "inner";
            Func<string> inner = () => s;
            return () => inner();
        }
    }
}

namespace DelegateInMarked
{
    [Serializable] public class Box { public Func<string> Inner = () => "inner"; }
    public class Case
    {
        public static Func<string> Make()
        {
            var box = new Box();
            return () => box.Inner();
        }
    }
}

namespace NullDelegateInMarked
{
    [Serializable] public class Box { public Func<string> Inner; }
    public class Case
    {
        public static Func<string> Make()
        {
            var box = new Box();
            return () => $"{box.Inner == null}";
        }
    }
}

namespace ParentClosure
{
    public class Case
    {
        public static Func<string> Make()
        {
            string outer = "a";
            { string inner = "b"; return () => outer + inner; }
        }
    }
}

namespace CachedLambda
{
    public class Case
    {
        public static Func<string> Make()
        {
            string s = "a"; Func<string> last = null;
            for (int i = 0; i < 2; i++) last = () => s;
            return last;
        }
    }
}

namespace NoCapture
{
    public class Case
    {
        public static Func<string> Make()
        {
            return () => "constant";
        }
    }
}

namespace StaticMethod
{
    public class Helper { public static string Read() => "static"; }
    public class Case
    {
        public static Func<string> Make()
        {
            return Helper.Read;
        }
    }
}

namespace ThisAsTarget
{
    public class Job { string name = "job"; public Func<string> Create() => () => name; }
    public class Case
    {
        public static Func<string> Make()
        {
            return new Job().Create();
        }
    }
}

namespace ThisAsField
{
    public class Job { string name = "job"; public Func<string> Create(string s) => () => name + s; }
    public class Case
    {
        public static Func<string> Make()
        {
            return new Job().Create("a");
        }
    }
}

namespace MarkedThisAsField
{
    [Serializable] public class Job { string name = "job"; public Func<string> Create(string s) => () => name + s; }
    public class Case
    {
        public static Func<string> Make()
        {
            return new Job().Create("a");
        }
    }
}

namespace TargetWithStatic
{
    public class Job { static int count = 1; string name = "job"; public string Read() => name; }
    public class Case
    {
        public static Func<string> Make()
        {
            return new Job().Read;
        }
    }
}

namespace TargetWithConst
{
    public class Job { const int Limit = 1; string name = "job"; public string Read() => name; }
    public class Case
    {
        public static Func<string> Make()
        {
            return new Job().Read;
        }
    }
}

namespace TargetWithOwnType
{
    public class Job { Job next; int size = 5; public string Read() => $"{size}"; }
    public class Case
    {
        public static Func<string> Make()
        {
            return new Job().Read;
        }
    }
}

namespace TargetNonSerialized
{
    public class Job { [NonSerialized] int size = 5; public string Read() => $"{size}"; }
    public class Case
    {
        public static Func<string> Make()
        {
            return new Job().Read;
        }
    }
}

namespace TargetWithBase
{
    public class Work { int hidden = 1; protected int shared = 2; static int count; protected int Hidden() => hidden; }
    public class Job : Work { public string Read() => $"{Hidden()} {shared}"; }
    public class Case
    {
        public static Func<string> Make()
        {
            return new Job().Read;
        }
    }
}

namespace MarkedWithStatic
{
    [Serializable] public class Box { static int count = 1; public int Size = 1; }
    public class Case
    {
        public static Func<string> Make()
        {
            var box = new Box();
            return () => $"{box.Size}";
        }
    }
}

namespace MarkedNonSerialized
{
    [Serializable] public class Box { [NonSerialized] public int Size = 5; }
    public class Case
    {
        public static Func<string> Make()
        {
            var box = new Box { Size = 7 };
            return () => $"{box.Size}";
        }
    }
}

namespace MarkedNonSerializedUnmarked
{
    public class Bag { }
    [Serializable] public class Box { [NonSerialized] public Bag Bag = new Bag(); }
    public class Case
    {
        public static Func<string> Make()
        {
            var box = new Box();
            return () => $"{box.Bag == null}";
        }
    }
}

namespace SharedReference
{
    public class Case
    {
        public static Func<string> Make()
        {
            var a = new List<int>(); var b = a;
            return () => { a.Add(1); return $"{b.Count}"; };
        }
    }
}

namespace Cycle
{
    [Serializable] public class Node { public Node Next; }
    public class Case
    {
        public static Func<string> Make()
        {
            var node = new Node(); node.Next = node;
            return () => $"{node.Next == node}";
        }
    }
}

namespace LongChain
{
    [Serializable] public class Node { public Node Next; }
    public class Case
    {
        public static Func<string> Make()
        {
            Node head = null;
            for (int i = 0; i < 600; i++) head = new Node { Next = head };
            return () => $"{head.Next != null}";
        }
    }
}

namespace ShortChain
{
    [Serializable] public class Node { public Node Next; }
    public class Case
    {
        public static Func<string> Make()
        {
            Node head = null;
            for (int i = 0; i < 400; i++) head = new Node { Next = head };
            return () => $"{head.Next != null}";
        }
    }
}

namespace ConstructorMatches
{
    [Serializable] public class Box { int size; public Box(int size) { this.size = size; } public string Read() => $"{size}"; }
    public class Case
    {
        public static Func<string> Make()
        {
            var box = new Box(5);
            return () => box.Read();
        }
    }
}

namespace ConstructorMatchesProperty
{
    [Serializable] public class Box { public int Size { get; } public Box(int size) { Size = size; } }
    public class Case
    {
        public static Func<string> Make()
        {
            var box = new Box(5);
            return () => $"{box.Size}";
        }
    }
}

namespace ConstructorNameDiffers
{
    [Serializable] public class Box { int _size; public Box(int size) { _size = size; } public string Read() => $"{_size}"; }
    public class Case
    {
        public static Func<string> Make()
        {
            var box = new Box(5);
            return () => box.Read();
        }
    }
}

namespace ConstructorTypeDiffers
{
    [Serializable] public class Box { int size; public Box(string size) { this.size = int.Parse(size); } public string Read() => $"{size}"; }
    public class Case
    {
        public static Func<string> Make()
        {
            var box = new Box("5");
            return () => box.Read();
        }
    }
}

namespace ConstructorAndDefault
{
    [Serializable] public class Box { int _size; public Box() { } public Box(int size) { _size = size; } public string Read() => $"{_size}"; }
    public class Case
    {
        public static Func<string> Make()
        {
            var box = new Box(5);
            return () => box.Read();
        }
    }
}

namespace ConstructorUnmarked
{
    public class Box { int _size; public Box(int size) { _size = size; } public string Read() => $"{_size}"; }
    public class Case
    {
        public static Func<string> Make()
        {
            var box = new Box(5);
            return () => box.Read();
        }
    }
}

namespace ConstructorNested
{
    [Serializable] public class Box { int _size; public Box(int size) { _size = size; } }
    [Serializable] public class Crate { public Box Inner = new Box(5); }
    public class Case
    {
        public static Func<string> Make()
        {
            var crate = new Crate();
            return () => $"{crate.Inner != null}";
        }
    }
}

namespace ConstructorChangesValue
{
    [Serializable] public class Box { public readonly int Size; public Box(int size) { Size = size * 2; } }
    public class Case
    {
        public static Func<string> Make()
        {
            var box = new Box(5);
            return () => $"{box.Size}";
        }
    }
}

namespace SubclassInBaseField
{
    [Serializable] public class Animal { public virtual string Say() => "animal"; }
    [Serializable] public class Dog : Animal { public override string Say() => "dog"; }
    [Serializable] public class Pen { public Animal Pet = new Dog(); }
    public class Case
    {
        public static Func<string> Make()
        {
            var pen = new Pen();
            return () => pen.Pet.Say();
        }
    }
}

namespace InterfaceField
{
    public interface IPet { string Say(); }
    public class Dog : IPet { public string Say() => "dog"; }
    [Serializable] public class Pen { public IPet Pet = new Dog(); }
    public class Case
    {
        public static Func<string> Make()
        {
            var pen = new Pen();
            return () => pen.Pet.Say();
        }
    }
}

namespace DictionaryComparer
{
    public class Case
    {
        public static Func<string> Make()
        {
            var map = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase) { ["k"] = 2 };
            return () => $"{map.ContainsKey("K")}";
        }
    }
}

namespace CapturedRegex
{
    public class Case
    {
        public static Func<string> Make()
        {
            var pattern = new Regex("a+");
            return () => $"{pattern.IsMatch("aa")}";
        }
    }
}

namespace CapturedRandom
{
    public class Case
    {
        public static Func<string> Make()
        {
            var random = new Random(1);
            return () => $"{random.Next(1)}";
        }
    }
}

namespace CapturedLazy
{
    public class Case
    {
        public static Func<string> Make()
        {
            var lazy = new Lazy<string>(() => "late");
            return () => lazy.Value;
        }
    }
}

namespace CapturedQuery
{
    public class Case
    {
        public static Func<string> Make()
        {
            var query = new List<int> { 1, 2 }.Where(n => n > 1);
            return () => $"{query.Count()}";
        }
    }
}

namespace CapturedObject
{
    public class Case
    {
        public static Func<string> Make()
        {
            var gate = new object();
            return () => $"{gate != null}";
        }
    }
}

namespace DriverHandle
{
    // The members and constructors of Microsoft.Spark's DataFrame, Column and their like.
    public interface IJvmBridge { }
    class JvmObjectId { internal JvmObjectId(string id, IJvmBridge jvm) { Id = id; Jvm = jvm; } internal string Id { get; } internal IJvmBridge Jvm { get; } }
    public class JvmObjectReference
    {
    readonly DateTime _creationTime;
    internal JvmObjectReference(string id, IJvmBridge jvm) { Id = new JvmObjectId(id, jvm); }
    internal JvmObjectReference(JvmObjectReference other) { Id = other.Id; }
    internal JvmObjectId Id { get; }
    public IJvmBridge Jvm => Id.Jvm;
    }
    public class DataFrame { internal DataFrame(JvmObjectReference jvmObject) { Reference = jvmObject; } public JvmObjectReference Reference { get; private set; } }
    public class Case
    {
        public static Func<string> Make()
        {
            var frame = new DataFrame(new JvmObjectReference("1", null));
            return () => $"{frame != null}";
        }
    }
}
