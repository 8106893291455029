new Report().Print(spark);

class Report
{
    string greeting = "Hello";
    string apiKey = "key-4f9a-secret";
    string[] history = { "opened", "checked", "approved" };

    public void Print(SparkSession spark)
    {
        DataFrame df = spark.Read().Json("people.json");
        string text = greeting;
        var greet = Udf<string, string>(name => $"{text} {name}");
        df.Select(greet(df["name"])).Show();
    }
}
