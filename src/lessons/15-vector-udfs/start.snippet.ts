import { spark, udf, vectorUdf, type Vector } from "spark";

const df = spark.read().json("people.json");
const greeting = "Hello";

const greet = udf((name: string) => `${greeting} ${name}`);

await df.select(greet(df.col("name"))).show();
