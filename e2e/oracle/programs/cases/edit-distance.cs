static int Distance(string a, string b)
{
    var cost = new int[a.Length + 1, b.Length + 1];
    for (int i = 0; i <= a.Length; cost[i, 0] = i++) { }
    for (int j = 0; j <= b.Length; cost[0, j] = j++) { }
    for (int i = 1; i <= a.Length; i++)
        for (int j = 1; j <= b.Length; j++)
            cost[i, j] = Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
    return cost[a.Length, b.Length];
}
Console.WriteLine($"{Distance("kitten", "sitting")} {Distance("", "abc")} {Distance("Michael", "Michelle")}");
