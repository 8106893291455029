DataFrame df = spark.Read().Json("people.json");
string prefix = "Dr.";
{
    // Two scopes make two objects, and the inner one points to
    // the outer. Switch the build to Release, which merges them.
    string suffix = "PhD";
    var title = Udf<string, string>(name => $"{prefix} {name}, {suffix}");
    df.Select(title(df["name"])).Show();
}
