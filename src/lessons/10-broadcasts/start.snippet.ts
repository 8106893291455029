import { spark, udf } from "spark";

const cities = new Map([["Michael", "Oslo"], ["Andy", "Lima"], ["Justin", "Pune"]]);
for (let id = 0; id < 10000; id++) cities.set(`customer ${id}`, "unknown");

const cityOf = udf((name: string) => cities.get(name));

const df = spark.read().json("people.json").repartition(6);
await df.select(df.col("name"), cityOf(df.col("name")).alias("city")).show();
