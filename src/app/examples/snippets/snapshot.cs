string label = "draft";
int calls = 0;

// The payload is made here, once.
var tag = Udf<string, string>(name =>
{
    calls++;
    return $"{name} ({label})";
});
label = "final";

DataFrame df = spark.Read().Json("people.json");
df.Select(tag(df["name"])).Show();
Console.WriteLine($"Calls that the driver saw: {calls}");
