using Apache.Arrow;
using static Microsoft.Spark.Sql.ArrowFunctions;

DataFrame df = spark.Read().Json("people.json");
string greeting = "Hello";

var greet = VectorUdf<StringArray, StringArray>(names =>
{
    var builder = new StringArray.Builder();
    for (int i = 0; i < names.Length; i++)
        builder.Append($"{greeting} {names.GetString(i)}");
    return builder.Build();
});

df.Select(greet(df["name"])).Show();
