DataFrame df = spark.Read().Json("people.json");

string greeting = "Hello";
{
    string mark = ".";
    string text = greeting;
    var greet = Udf<string, string>(name => $"{text} {name}{mark}");
    df.Select(greet(df["name"])).Show();
}

{
    string farewell = "Goodbye";
    foreach (string sign in new[] { "!", "?" })
    {
        string mark = sign;
        string text = farewell;
        var leave = Udf<string, string>(name => $"{text} {name}{mark}");
        df.Select(leave(df["name"])).Show();
    }
}
