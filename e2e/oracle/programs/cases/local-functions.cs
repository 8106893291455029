int calls = 0;
Console.WriteLine(IsEven(10) + " " + calls);
bool IsEven(int n) { calls++; return n == 0 || IsOdd(n - 1); }
bool IsOdd(int n) => n != 0 && IsEven(n - 1);
var memo = new Dictionary<int, long>();
long Fibonacci(int n) => n < 2 ? n : memo.TryGetValue(n, out var known) ? known : memo[n] = Fibonacci(n - 1) + Fibonacci(n - 2);
Console.WriteLine(Fibonacci(90));
int Outer(int seed)
{
    int Inner(int step) => seed += step + calls;
    Inner(1);
    Func<int, int> asDelegate = Inner;
    return asDelegate(2) + seed;
}
Console.WriteLine(Outer(100));
