DataFrame df = spark.Read().Json("people.json");
var masker = new Masker();
var mask = Udf<string, string>(name => masker.Rule(name));
df.Select(mask(df["name"])).Show();

class Masker
{
    public Func<string, string> Rule = text => $"{text.Substring(0, 1)}***";
}
