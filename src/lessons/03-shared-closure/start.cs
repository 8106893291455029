DataFrame df = spark.Read().Json("people.json");
string greeting = "Hello";
string farewell = "Goodbye";
string mark = "!";

var greet = Udf<string, string>(name => $"{greeting} {name}");
var leave = Udf<string, string>(name => $"{farewell} {name}");

df.Select(greet(df["name"])).Show();
df.Select(leave(df["name"])).Show();
