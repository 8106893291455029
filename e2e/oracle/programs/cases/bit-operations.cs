int x = -20, count = 33;
Console.WriteLine($"{x & 0xFF} {x | 3} {x ^ 0b1010} {~x}");
Console.WriteLine($"{x >> 2} {x >>> 28} {x << 28} {1 << count} {1L << count} {1L << count * 2}");
Console.WriteLine($"{~5u} {~5UL} {-8L >>> 60} {0x80000000 >> 4} {0xFFFF_FFFF & x}");
x <<= 2; x |= 1; x &= ~8; x ^= 255; x >>= 1;
Console.WriteLine(x);
bool Loud(bool value) { Console.Write("!"); return value; }
Console.WriteLine(Loud(false) & Loud(true));
Console.WriteLine(Loud(true) || Loud(true));
Console.WriteLine(Loud(true) ^ Loud(true));
