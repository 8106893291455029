DataFrame df = spark.Read().Json("people.json");
string greeting = "Hello";
int greeted = 0;
Style.Mark = "!";

var greet = Udf<string, string>(name =>
{
    greeted++;
    return $"{greeting} {name}{Style.Mark}";
});
greeting = "Welcome";

df.Select(greet(df["name"])).Show();
Console.WriteLine($"Greeted {greeted} people");

static class Style
{
    public static string Mark = ".";
}
