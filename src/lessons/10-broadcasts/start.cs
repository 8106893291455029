var cities = new Dictionary<string, string>
{
    ["Michael"] = "Oslo", ["Andy"] = "Lima", ["Justin"] = "Pune",
};
for (int id = 0; id < 10000; id++) cities[$"customer {id}"] = "unknown";

var cityOf = Udf<string, string>(name => cities[name]);

DataFrame df = spark.Read().Json("people.json").Repartition(6);
df.Select(df["name"], cityOf(df["name"]).Alias("city")).Show();
