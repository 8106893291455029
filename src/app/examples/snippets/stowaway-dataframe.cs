DataFrame df = spark.Read().Json("people.json");

// This helper puts df into the closure object. The UDF
// never touches df, and fails because of it all the same.
Func<long> countRows = () => df.Count();
Console.WriteLine($"Rows: {countRows()}");

string mark = "!";
var exclaim = Udf<string, string>(name => name + mark);
df.Select(exclaim(df["name"])).Show();
