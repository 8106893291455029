int Find()
{
    foreach (var row in new[] { new[] { 1, 2 }, new[] { 3, 4 } })
    {
        try
        {
            foreach (var cell in row)
                switch (cell)
                {
                    case 1: continue;
                    case 2: break;
                    case 3: for (;;) { if (cell == 3) break; } goto case 4;
                    case 4: return cell;
                }
        }
        finally { Console.Write("row "); }
    }
    return -1;
}
Console.WriteLine(Find());
int count = 0;
while (Next(out var item)) { if (item % 2 == 0) continue; Console.Write(item); }
bool Next(out int item) => (item = count++) < 5;
do { int fresh = default; fresh += count; if (--count % 2 == 0) continue; Console.Write(fresh); } while (count is var left && left > 0);
if (count > 0) if (count > 1) Console.WriteLine("a"); else Console.WriteLine("b");
for (int i = 0; i < 3; i = i switch { 0 => 2, _ => 9 }) ;
switch (count) { }
switch (count, "x") { case (0, "y"): case (1, _): Console.WriteLine("no"); break; case var (n, s) when n == 0: Console.WriteLine(s); break; }
return 0;
