import { col, explode, spark, udf } from "spark";

const dull = new Set(["the", "a", "and", "at", "is", "in", "of"]);
const wordsOf = udf((line: string) =>
  line
    .toLowerCase()
    .split(" ")
    .filter((word) => !dull.has(word)),
);

await spark
  .read()
  .text("logbook.txt")
  .select(explode(wordsOf(col("value"))).alias("word"))
  .groupBy("word")
  .count()
  .orderBy(col("count").desc(), col("word"))
  .show(5);
