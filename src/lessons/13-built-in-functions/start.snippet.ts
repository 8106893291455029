import { col, spark, udf } from "spark";

const label = udf((id: number) => `order ${id}`);
const isRecent = udf((id: number) => id >= 9997);

const orders = spark
  .range(10000)
  .withColumn("label", label(col("id")))
  .filter(isRecent(col("id")));

await orders.explain();
await orders.show();
