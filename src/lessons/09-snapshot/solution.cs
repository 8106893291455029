DataFrame df = spark.Read().Json("people.json");
string greeting = "Welcome";
Style.Mark = "!";
string mark = Style.Mark;

var greet = Udf<string, string>(name =>
{
    return $"{greeting} {name}{mark}";
});

df.Select(greet(df["name"])).Show();
Console.WriteLine($"Greeted {df.Count()} people");

static class Style
{
    public static string Mark = ".";
}
