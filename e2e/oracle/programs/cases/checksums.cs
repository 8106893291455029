static bool Luhn(string number) => number.Where(char.IsDigit).Reverse()
    .Select((c, i) => (c - '0') * (i % 2 + 1)).Sum(n => n / 10 + n % 10) % 10 == 0;
Console.WriteLine(Luhn("4539 1488 0343 6467") + " " + Luhn("1234"));
uint crc = 0xFFFFFFFF;
foreach (byte b in Encoding.ASCII.GetBytes("123456789"))
{
    crc ^= b;
    for (int bit = 0; bit < 8; bit++) crc = (crc & 1) != 0 ? crc >> 1 ^ 0xEDB88320 : crc >> 1;
}
Console.WriteLine((~crc).ToString("X8"));
static string Rotate(string text) => string.Concat(text.Select(c => char.IsLetter(c) ? (char)((c & 96) + ((c & 31) + 12) % 26 + 1) : c));
Console.WriteLine(Rotate("Hello, Spark!"));
