DataFrame df = spark.Read().Json("people.json");

var describe = Udf<int?, string>(age =>
    age == null ? "unknown" : $"{age} years");

df.Select(df["name"], describe(df["age"])).Show();
