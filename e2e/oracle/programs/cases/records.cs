var ada = new Person("Ada", 36);
var older = ada with { Age = 37 };
Console.WriteLine(ada);
Console.WriteLine(older);
Console.WriteLine($"{ada == new Person("Ada", 36)} {ada != older} {ada.Equals(older)} {ReferenceEquals(ada, ada with { })} {ada == null}");
var (name, age) = older;
Console.WriteLine(name + age);
Person student = new Student("Ada", 36, "maths") { Marks = new[] { 1 } };
Console.WriteLine(student);
Console.WriteLine((student == ada) + " " + (student with { Name = "Bo" }).GetType().Name);
Console.WriteLine(new HashSet<Person> { ada, ada with { }, older }.Count);
Console.WriteLine(new Empty() + " " + new Wrapper<double?>(null) + " " + new Wrapper<Person>(ada));

record Person(string Name, int Age);
record Student(string Name, int Age, string Subject) : Person(Name, Age)
{
    public int[] Marks { get; init; }
    private int Hidden => 1;
}
record Empty;
record Wrapper<T>(T Value);
