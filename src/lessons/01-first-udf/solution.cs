DataFrame df = spark.Read().Json("people.json");

var shout = Udf<string, string>(name => name.ToUpper());

df.Select(shout(df["name"])).Show();
