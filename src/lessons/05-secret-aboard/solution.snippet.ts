import { spark, udf } from "spark";

{
  const password = "hunter2";
  const regions = ["eu", "us"];
  const logins = regions.map((region) => `${region}:${password}`);
  console.log(`Logins ready: ${logins.length}`);
}

const df = spark.read().json("people.json");
const greeting = "Hello";
const greet = udf((name: string) => `${greeting} ${name}`);
await df.select(greet(df.col("name"))).show();
