int attempt = 0;
again:
if (++attempt < 3) goto again;
Console.WriteLine(attempt);
switch (attempt)
{
    case 1: Console.WriteLine("one"); goto default;
    case 3: Console.WriteLine("three"); goto case 1;
    default: Console.WriteLine("end"); break;
}
for (int a = 0; a < 5; a++)
    for (int b = 0; b < 5; b++)
        if (a * b == 6) { Console.WriteLine($"{a} {b}"); goto done; }
done:
Console.WriteLine("done");
