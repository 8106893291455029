import { col, spark, sum, vectorUdf, type Vector } from "spark";

// One call handles a whole batch of rows.
const modulus = 7n;
const remainder = vectorUdf((ids: Vector<bigint>) =>
  ids.toArray().map((id) => id % modulus),
);

await spark
  .range(1_000_000)
  .select(remainder(col("id")).alias("remainder"))
  .agg(sum("remainder"))
  .show();
