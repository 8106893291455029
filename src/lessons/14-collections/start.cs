DataFrame df = spark.Read().Json("people.json");

var ends = Udf<string, ArrayList>(name =>
    new ArrayList { name.Substring(0, 1), name.Substring(name.Length - 1) });
var sizes = Udf<string, Hashtable>(name =>
    new Hashtable { ["letters"] = name.Length });

DataFrame result = df.Select(
    ends(df["name"]).Alias("ends"),
    sizes(df["name"]).Alias("sizes"));
result.Show();
Console.WriteLine($"Collected {result.Collect().Count()} rows");
