import { spark, udf } from "spark";

const df = spark.read().json("people.json");

const ends = udf((name: string): any[] => [name.slice(0, 1), name.slice(-1)]);
const cases = udf((name: string): Map<any, any> => new Map([["upper", name.toUpperCase()]]));

const result = df.select(
  ends(df.col("name")).alias("ends"),
  cases(df.col("name")).alias("cases"),
);
await result.show();
console.log(`Collected ${(await result.collect()).length} rows`);
