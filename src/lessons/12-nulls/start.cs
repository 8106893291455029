DataFrame df = spark.Read().Json("people.json");

var describe = Udf<int, string>(age => $"{age} years");

df.Select(df["name"], describe(df["age"])).Show();
