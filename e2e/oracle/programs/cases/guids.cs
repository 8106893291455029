static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

var id = Guid.Parse("0F8FAD5B-D9CB-469F-A165-70867728950E");
Console.WriteLine($"{id} {id:N} {id:B} {id.ToString("P")} {Guid.Empty} {id.GetHashCode()}");
Console.WriteLine($"{id == new Guid("{0f8fad5b-d9cb-469f-a165-70867728950e}")} {new Guid(id.ToByteArray()) == id} {id.CompareTo(Guid.Empty)} {BitConverter.ToString(id.ToByteArray())}");
Console.WriteLine($"{Guid.NewGuid() != Guid.NewGuid()} {Guid.NewGuid().ToString()[14]} {Guid.TryParse("x", out var none)} {none}");
foreach (var text in new[] { "", "abc", "0f8fad5b-d9cb-469f-a165-70867728950", "0f8fad5bd-9cb-469f-a165-70867728950e", "zf8fad5b-d9cb-469f-a165-70867728950e" })
    Show(() => Guid.Parse(text));
