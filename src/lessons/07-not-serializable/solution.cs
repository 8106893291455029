DataFrame df = spark.Read().Json("people.json");
var mask = Udf<string, string>(name => new Masker().Rule(name));
df.Select(mask(df["name"])).Show();

class Masker
{
    public Func<string, string> Rule = text => $"{text.Substring(0, 1)}***";
}
