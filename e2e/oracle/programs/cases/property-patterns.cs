static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

static string Where(Trip trip) => trip switch
{
    { From: (0, 0), To.X: > 0 } => "east from home",
    { From: var (x, y), Name: "loop" or "ring" } when x == y => "diagonal " + x,
    { Name.Length: > 5, To: not null } named => "long " + named.Name,
    (_, null, _) => "nowhere",
    { } => "any",
    null => "none",
};
Place home = new(0, 0), far = new(2, 2);
Print(new Trip[] { new(home, far, "a"), new(far, home, "ring"), new(far, home, "voyage"), new(far, null, null), new(home, home, ""), null }.Select(Where));

record Place(int X, int Y);
record Trip(Place From, Place To, string Name);
