static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

var bytes = Encoding.UTF8.GetBytes("héllo €😀");
Console.WriteLine($"{bytes.Length} {Convert.ToHexString(bytes)} {Convert.ToBase64String(bytes)}");
Console.WriteLine(Encoding.UTF8.GetString(Convert.FromBase64String("U3Bhcms=")) + Encoding.UTF8.GetString(new byte[] { 0xC3, 0x28 }));
Console.WriteLine(Encoding.ASCII.GetString(bytes) + " " + Encoding.ASCII.GetByteCount("é😀"));
Print(Encoding.Unicode.GetBytes("a€"));
Console.WriteLine(CultureInfo.InvariantCulture.TextInfo.ToTitleCase("war and peace, NASA o'neil mcDONALD 3rd x-ray a_b O'NEIL it's") + Environment.NewLine.Length);
