import { spark, udf } from "spark";

const df = spark.read().json("people.json");

// Each block gets a closure object of its own.
{
  const greeting = "Hello";
  const greet = udf((name: string) => `${greeting} ${name}`);
  await df.select(greet(df.col("name"))).show();
}
{
  const farewell = "Goodbye";
  const leave = udf((name: string) => `${farewell} ${name}`);
  await df.select(leave(df.col("name"))).show();
}
