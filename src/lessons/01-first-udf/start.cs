DataFrame df = spark.Read().Json("people.json");

var shout = Udf<string, string>(name => name);

df.Select(df["name"]).Show();
