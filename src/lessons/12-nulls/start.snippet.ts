import { spark, udf } from "spark";

const df = spark.read().json("people.json");

const describe = udf((age: number) => `${age} years`);

await df.select(df.col("name"), describe(df.col("age"))).show();
