import { col, spark, udf } from "spark";

const label = udf((id: number) => `order ${id}`);

const orders = spark
  .range(10000)
  .withColumn("label", label(col("id")))
  .filter(col("id").geq(9997));

await orders.explain();
await orders.show();
