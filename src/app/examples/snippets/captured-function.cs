// A function kept in a variable is a value, and one
// that cannot be serialized. Try the inspector's fix.
Func<string, string> initial = text => $"{text[0]}.";
var shorten = Udf<string, string>(name => initial(name));

DataFrame df = spark.Read().Json("people.json");
df.Select(shorten(df["name"])).Show();
