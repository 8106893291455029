using Apache.Arrow;
using static Microsoft.Spark.Sql.ArrowFunctions;

// One call handles a whole batch of rows.
long modulus = 7;
var remainder = VectorUdf<Int64Array, Int64Array>(ids =>
{
    var builder = new Int64Array.Builder();
    for (int i = 0; i < ids.Length; i++)
        builder.Append(ids.GetValue(i).Value % modulus);
    return builder.Build();
});

spark.Range(1_000_000)
    .Select(remainder(Col("id")).Alias("remainder"))
    .Agg(Sum("remainder"))
    .Show();
