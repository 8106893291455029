var d = new D();
A a = d; C c = d;
Console.WriteLine($"{a.Name()} {c.Name()} {((IName)d).Name()} {((IName)new B()).Name()} {a.Field} {c.Field} {d.Both()}");
Console.WriteLine(d.Take(1) + " " + a.Take(1) + " " + a.Greet() + " " + new B().Greet());
Func<string> viaBase = d.BaseName(), viaGroup = a.Name;
Console.WriteLine(viaBase() + viaGroup());
a.Size = 3;
a.Size++;
Console.WriteLine(a.Size + " " + d + " " + ((object)d).Equals(d) + d.Equals(d));

interface IName { string Name(); }
class A : IName
{
    public int Field = 1;
    private int _secret = 10;
    public virtual int Size { get; set; }
    public virtual string Name() => "A";
    public virtual string Take(int value) => "A int";
    public virtual string Greet(string word = "hello") => word;
    public int Secret => _secret;
}
class B : A
{
    public override string Name() => "B";
    public override int Size { set => base.Size = value * 2; }
    public override string Take(int value) => "B int";
    public string Take(double value) => "B double";
    public override string Greet(string word = "hi") => word + "!";
}
class C : B
{
    public new int Field = 2;
    private int _secret = 20;
    public new virtual string Name() => "C";
    public int Both() => Secret + _secret;
}
class D : C, IName
{
    public override string Name() => "D";
    public Func<string> BaseName() => base.Name;
    public new string ToString() => "hidden";
    public bool Equals(D other) => false;
}
