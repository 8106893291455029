string password = "hunter2";
string[] regions = { "eu", "us" };
var logins = regions.Select(region => $"{region}:{password}").ToList();
Console.WriteLine($"Logins ready: {logins.Count}");

DataFrame df = spark.Read().Json("people.json");
string greeting = "Hello";
var greet = Udf<string, string>(name => $"{greeting} {name}");
df.Select(greet(df["name"])).Show();
