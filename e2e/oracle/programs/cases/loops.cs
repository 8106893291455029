int total = 0;
for (int i = 0, j = 10; i < j; i++, j--) total += i * j;
Console.WriteLine(total);
int n = 27, steps = 0;
while (n != 1) { n = n % 2 == 0 ? n / 2 : 3 * n + 1; steps++; }
Console.WriteLine(steps);
do { steps -= 50; if (steps > 50) continue; Console.WriteLine(steps); } while (steps > 0);
for (int row = 0; ; row++)
{
    if (row == 1) continue;
    if (row == 4) break;
    for (int column = 0; column < 9; column++) { if (column > row) break; Console.Write(column); }
    Console.WriteLine();
}
foreach (char letter in "abc") Console.Write(letter + "-");
