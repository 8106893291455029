int bulkFrom = 6;
spark.Udf().Register<int, string>("size_of", quantity =>
    quantity >= bulkFrom ? "bulk" : "small");

spark.Read()
    .Option("header", true)
    .Option("inferSchema", true)
    .Csv("sales.csv")
    .CreateOrReplaceTempView("sales");

DataFrame report = spark.Sql(@"
    SELECT city, round(sum(quantity * price), 2) AS revenue
    FROM sales
    WHERE size_of(quantity) = 'bulk'
    GROUP BY city
    ORDER BY revenue DESC");
report.Show();
