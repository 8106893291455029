Func<int> Counter() { int count = 0; return () => ++count; }
Func<int> a = Counter(), b = Counter();
Console.WriteLine($"{a()} {a()} {b()}");
string greeting = "hello";
Func<string, string> greet = name => $"{greeting} {name}";
greeting = "bye";
Console.WriteLine(greet("Ada"));
Action change = delegate { greeting = "changed"; };
change();
Console.WriteLine(greeting);
Func<int, Func<int, Func<int, int>>> curried = x => y => z => x * 100 + y * 10 + z;
Console.WriteLine(curried(1)(2)(3));
Func<int, long> factorial = null;
factorial = n => n < 2 ? 1 : n * factorial(n - 1);
Console.WriteLine(factorial(20));
