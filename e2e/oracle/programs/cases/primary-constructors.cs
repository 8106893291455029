var counter = new Counter("clicks", 5);
counter.Add();
counter.Add();
Console.WriteLine(counter.Describe() + " " + counter.Start);
Console.WriteLine(new Timed(2).Describe());

class Counter(string name, int count)
{
    public int Start { get; } = count;
    public void Add() => count++;
    public string Describe() => $"{name}={count}";
}
class Timed(int seconds) : Counter("time", seconds * 1000);
