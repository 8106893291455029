DataFrame df = spark.Read().Json("people.json");

var ends = Udf<string, ArrayList>(name =>
    new ArrayList { name.Substring(0, 1), name.Substring(name.Length - 1) });
var cases = Udf<string, Hashtable>(name =>
    new Hashtable { ["upper"] = name.ToUpper() });

DataFrame result = df.Select(
    ends(df["name"]).Alias("ends"),
    cases(df["name"]).Alias("cases"));
result.Show();
Console.WriteLine($"Collected {result.Collect().Count()} rows");
