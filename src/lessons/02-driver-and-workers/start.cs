DataFrame df = spark.Read().Json("people.json");
string greeting = "Welcome";

var greet = Udf<string, string>(name =>
{
    Console.WriteLine($"Working on {name}");
    return $"Hi {name}";
});

df.Select(greet(df["name"])).Show();
