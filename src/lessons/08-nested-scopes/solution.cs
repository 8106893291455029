DataFrame df = spark.Read().Json("people.json");
string greeting = "Hello";

{
    string mark = ".";
    string text = greeting;
    var greet = Udf<string, string>(name => $"{text} {name}{mark}");
    df.Select(greet(df["name"])).Show();
}

foreach (string sign in new[] { "!", "?" })
{
    string mark = sign;
    string text = greeting;
    var call = Udf<string, string>(name => $"{text} {name}{mark}");
    df.Select(call(df["name"])).Show();
}
