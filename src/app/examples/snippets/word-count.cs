var dull = new HashSet<string> { "the", "a", "and", "at", "is", "in", "of" };
var wordsOf = Udf<string, string[]>(line => line
    .ToLower()
    .Split(' ')
    .Where(word => !dull.Contains(word))
    .ToArray());

spark.Read()
    .Text("logbook.txt")
    .Select(Explode(wordsOf(Col("value"))).Alias("word"))
    .GroupBy("word")
    .Count()
    .OrderBy(Col("count").Desc(), Col("word"))
    .Show(5);
