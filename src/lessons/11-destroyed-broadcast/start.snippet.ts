import { spark, udf } from "spark";

const df = spark.read().json("people.json");

const greeting = spark.sparkContext.broadcast("Hello");
const greet = udf((name: string) => `${greeting.value()} ${name}`);
await df.select(greet(df.col("name"))).show();
greeting.destroy();

const mark = "!";
const exclaim = udf((name: string) => name + mark);
await df.select(exclaim(df.col("name"))).show();
