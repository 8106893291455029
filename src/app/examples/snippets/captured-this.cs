new Mailer().Preview(spark);

class Mailer
{
    string subject = "Welcome";
    int retries = 3;
    string[] sent = { "ann@example.com", "bo@example.com" };

    public void Preview(SparkSession spark)
    {
        // Reading one field captures `this`, with all its fields.
        var title = Udf<string, string>(name => $"{subject}, {name}");

        DataFrame df = spark.Read().Json("people.json");
        df.Select(title(df["name"])).Show();
    }
}
