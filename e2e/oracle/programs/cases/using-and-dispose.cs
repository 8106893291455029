using (var a = new Resource("a"))
using (Resource b = new Resource("b"), c = null)
    Console.WriteLine("body");
void Work()
{
    using var first = new Resource("first");
    using var second = new Resource("second");
    throw new Exception("failed");
}
try { Work(); } catch (Exception e) { Console.WriteLine(e.Message); }
var gate = new object();
lock (gate) { Console.WriteLine("locked"); }

class Resource : IDisposable
{
    private readonly string _name;
    public Resource(string name) { _name = name; Console.WriteLine("open " + name); }
    public void Dispose() => Console.WriteLine("close " + _name);
}
