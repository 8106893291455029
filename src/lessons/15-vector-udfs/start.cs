using Apache.Arrow;
using static Microsoft.Spark.Sql.ArrowFunctions;

DataFrame df = spark.Read().Json("people.json");
string greeting = "Hello";

var greet = Udf<string, string>(name => $"{greeting} {name}");

df.Select(greet(df["name"])).Show();
