static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

int max = int.MaxValue, min = int.MinValue;
long longest = long.MaxValue;
uint zero = 0;
byte full = 255;
char last = char.MaxValue;
int Plain() => max + 1;
Show(() => checked(Plain()));
Show(() => checked(unchecked(max + 1) - 0));
Show(() => checked(-min));
Show(() => checked(min - 1));
Show(() => checked(max << 1));
Show(() => checked(longest + 1));
Show(() => checked(zero - 1));
Show(() => checked((ulong)zero - 1));
Show(() => checked(full++));
Show(() => checked(full += 1));
Show(() => checked(++last));
Show(() => checked((int)longest));
Show(() => checked((long)double.Parse("NaN")));
Show(() => checked((int?)max + 1));
Show(() => checked(0 * min) + " " + 1.0 / checked(-(max - max)));
Show(() => min % (max / -max));
Show(() => (int)decimal.Parse("1e10", NumberStyles.Float));
checked { Func<int> inner = () => max + 1; Show(() => inner()); }
