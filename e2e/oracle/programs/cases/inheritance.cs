static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

Animal[] animals = { new Dog(), new Puppy(), new Cat() };
foreach (var animal in animals) Console.WriteLine($"{animal} says {animal.Speak()} on {animal.Legs} legs, {animal.Kind()}");
Console.WriteLine(((Cat)animals[2]).Kind());
Console.WriteLine($"{animals[1] is Dog} {animals[0] is Puppy} {animals[2] as Dog == null}");
Show(() => (Dog)animals[2]);

abstract class Animal
{
    protected readonly string name;
    protected Animal(string name) => this.name = name;
    public abstract string Speak();
    public virtual int Legs => 4;
    public string Kind() => "animal";
    public override string ToString() => name + ":" + GetType().Name;
}
class Dog : Animal
{
    public Dog(string name = "Rex") : base(name) { }
    public override string Speak() => "woof";
}
sealed class Puppy : Dog
{
    public override string Speak() => base.Speak() + "ie";
    public override int Legs => base.Legs - 1;
}
class Cat : Animal
{
    public Cat() : base("Tom") { }
    public override string Speak() => "meow";
    public new string Kind() => "cat";
}
