import { spark, udf } from "spark";

const df = spark.read().json("people.json");

const shout = udf((name: string) => name);

await df.select(df.col("name")).show();
