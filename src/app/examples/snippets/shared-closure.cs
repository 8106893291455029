// Two UDFs in one scope share one closure,
// so each ships the other's variable too.
string greeting = "Hello";
string farewell = "Goodbye, and have a safe voyage home,";

var greet = Udf<string, string>(name => $"{greeting} {name}");
var leave = Udf<string, string>(name => $"{farewell} {name}");

DataFrame df = spark.Read().Json("people.json");
df.Select(
        greet(df["name"]).Alias("greeting"),
        leave(df["name"]).Alias("farewell"))
    .Show(20, 0);
