import { spark, vectorUdf, type Vector } from "spark";

const df = spark.read().json("people.json");
const greeting = "Hello";

const greet = vectorUdf((names: Vector<string>) =>
  names.toArray().map((name) => `${greeting} ${name}`),
);

await df.select(greet(df.col("name"))).show();
