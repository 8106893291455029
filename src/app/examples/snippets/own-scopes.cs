DataFrame df = spark.Read().Json("people.json");

// Each block gets a closure object of its own.
{
    string greeting = "Hello";
    var greet = Udf<string, string>(name => $"{greeting} {name}");
    df.Select(greet(df["name"])).Show();
}
{
    string farewell = "Goodbye";
    var leave = Udf<string, string>(name => $"{farewell} {name}");
    df.Select(leave(df["name"])).Show();
}
