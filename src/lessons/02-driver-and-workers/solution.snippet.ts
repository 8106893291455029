import { spark, udf } from "spark";

const df = spark.read().json("people.json");
const greeting = "Welcome";

const greet = udf((name: string) => {
  console.log(`Working on ${name}`);
  return `${greeting} ${name}`;
});

await df.select(greet(df.col("name"))).show();
