DataFrame df = spark.Read().Json("people.json");

var ends = Udf<string, List<string>>(name =>
    new List<string> { name.Substring(0, 1), name.Substring(name.Length - 1) });
var cases = Udf<string, Dictionary<string, string>>(name =>
    new Dictionary<string, string> { ["upper"] = name.ToUpper() });

DataFrame result = df.Select(
    ends(df["name"]).Alias("ends"),
    cases(df["name"]).Alias("cases"));
result.Show();
Console.WriteLine($"Collected {result.Collect().Count()} rows");
