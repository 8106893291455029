// Executors run static initializers, but never this line.
Settings.Region = "Europe";

var place = Udf<string, string>(name =>
{
    Console.WriteLine($"{name}: the region here is {Settings.Region}");
    return Settings.Region;
});

DataFrame df = spark.Read().Json("people.json").Repartition(2);
df.WithColumn("region", place(df["name"])).Show();

static class Settings
{
    public static string Region = "unset";
}
