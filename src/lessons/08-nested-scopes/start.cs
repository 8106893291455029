DataFrame df = spark.Read().Json("people.json");
string greeting = "Hello";

{
    string mark = ".";
    var greet = Udf<string, string>(name => $"{greeting} {name}{mark}");
    df.Select(greet(df["name"])).Show();
}

foreach (string sign in new[] { "!", "?" })
{
    string mark = sign;
    var call = Udf<string, string>(name => $"{greeting} {name}{mark}");
    df.Select(call(df["name"])).Show();
}
