import { spark, udf } from "spark";

const df = spark.read().json("people.json");

const shout = udf((name: string) => name.toUpperCase());

await df.select(shout(df.col("name"))).show();
