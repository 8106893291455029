foreach (var word in new[] { "one", "two", "three", null, "other" })
{
    switch (word)
    {
        case "one":
        case "two":
            Console.WriteLine("small");
            break;
        default:
            Console.WriteLine("unknown");
            continue;
        case "three":
            Console.WriteLine("three");
            break;
        case null:
            Console.WriteLine("nothing");
            break;
    }
    Console.WriteLine("after");
}
const long Big = 1L << 40;
switch (Big + 0 * "a".Length) { case 1: Console.WriteLine("one"); break; case Big: Console.WriteLine("big"); break; }
switch ("xyz"[1]) { case 'y': { Console.WriteLine("y"); break; } }
