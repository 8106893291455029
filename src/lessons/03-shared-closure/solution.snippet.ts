import { spark, udf } from "spark";

const df = spark.read().json("people.json");
const greeting = "Hello";
const farewell = "Goodbye";
const mark = "!";

const greet = udf((name: string) => `${greeting} ${name}`);
const leave = udf((name: string) => `${farewell} ${name}${mark}`);

await df.select(greet(df.col("name"))).show();
await df.select(leave(df.col("name"))).show();
