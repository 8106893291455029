import { spark, udf } from "spark";

const df = spark.read().json("people.json");

const ends = udf((name: string): string[] => [name.slice(0, 1), name.slice(-1)]);
const sizes = udf((name: string): Map<string, number> => new Map([["letters", name.length]]));

const result = df.select(
  ends(df.col("name")).alias("ends"),
  sizes(df.col("name")).alias("sizes"),
);
await result.show();
console.log(`Collected ${(await result.collect()).length} rows`);
