import { spark } from "spark";

const bulkFrom = 6;
spark.udf().register("size_of", (quantity: number) =>
  quantity >= bulkFrom ? "bulk" : "small",
);

spark
  .read()
  .option("header", true)
  .option("inferSchema", true)
  .csv("sales.csv")
  .createOrReplaceTempView("sales");

const report = spark.sql(`
  SELECT city, round(sum(quantity * price), 2) AS revenue
  FROM sales
  WHERE size_of(quantity) = 'bulk'
  GROUP BY city
  ORDER BY revenue DESC`);
await report.show();
