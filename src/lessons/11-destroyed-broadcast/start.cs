DataFrame df = spark.Read().Json("people.json");

var greeting = spark.SparkContext.Broadcast("Hello");
var greet = Udf<string, string>(name => $"{greeting.Value()} {name}");
df.Select(greet(df["name"])).Show();
greeting.Destroy();

string mark = "!";
var exclaim = Udf<string, string>(name => name + mark);
df.Select(exclaim(df["name"])).Show();
